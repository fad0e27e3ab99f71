"""Say in Portuguese what is wrong with a call, where Python would raise a TypeError."""

import functools
import inspect
from collections.abc import Callable, Mapping
from typing import Any, ParamSpec, Self, TypeVar

from dinapop.errors import InputError, suggestion

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def explained(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Make a missing, unknown or surplus argument an `InputError`."""

    @functools.wraps(function)
    def call(*args: Arguments.args, **options: Arguments.kwargs) -> Result:
        _check(function.__name__, function, args, options)
        return function(*args, **options)

    return call


class Explained:
    """Does for a class what `explained` does for a function."""

    def __new__(cls, *args: Any, **options: Any) -> Self:
        """Check the arguments, unless there are none: `copy` and `pickle` pass none."""
        if args or options:
            _check(cls.__name__, cls.__init__, (cls, *args), options)
        return super().__new__(cls)


_signature = functools.cache(inspect.signature)


def _check(
    name: str, function: Callable[..., Any], args: tuple[Any, ...], options: Mapping[str, Any]
) -> None:
    signature = _signature(function)
    try:
        signature.bind(*args, **options)
    except TypeError:
        raise InputError(f"Em {name}(…), {_fault(signature, len(args), options)}") from None


def _fault(signature: inspect.Signature, count: int, options: Mapping[str, Any]) -> str:
    declared = list(signature.parameters.values())
    named = [each for each in declared if each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL)]
    filled = [each.name for each in named if each.kind != each.KEYWORD_ONLY][:count]
    known = [each.name for each in named if each.name != "self"]
    for key in options:
        if key in filled:
            return f"«{key}» aparece duas vezes."
        if key not in known and declared[-1].kind != inspect.Parameter.VAR_KEYWORD:
            return f"não há nenhuma opção «{key}». {suggestion(key, known)}"
    for each in named:
        if each.default is each.empty and each.name not in filled:
            if each.name not in options:
                return f"falta indicar «{each.name}»."
            if each.kind == each.POSITIONAL_ONLY:
                return f"escreve o valor sem «{each.name}=» antes."
    return "há valores a mais, ou falta o nome antes de um deles."

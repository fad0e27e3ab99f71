"""Make a public call fit for a student: a short signature, and its faults told in Portuguese."""

import functools
import inspect
from collections.abc import Callable, Mapping
from typing import Any, TypeVar, cast

from dinapop.errors import InputError, suggestion

Public = TypeVar("Public", bound=Callable[..., Any])


def explained(public: Public) -> Public:
    """Decorate a public function, or a public class (above `@dataclass`, if it has one).

    A missing, unknown or surplus argument becomes an `InputError`, and `?` and `help` show the
    signature without annotations. In a class this covers the constructor, and every method and
    classmethod without an underscore that the class itself defines: decorate its bases too.
    """
    if not isinstance(public, type):
        return cast(Public, _wrapped(public))
    for name, member in list(vars(public).items()):
        if name.startswith("_") and name != "__init__":
            continue
        if isinstance(member, classmethod | staticmethod):
            setattr(public, name, type(member)(_wrapped(member.__func__)))
        elif inspect.isfunction(member):
            setattr(public, name, _wrapped(member))
    return cast(Public, public)


def _wrapped(function: Callable[..., Any]) -> Callable[..., Any]:
    declared = inspect.signature(function).parameters.values()
    signature = inspect.Signature([each.replace(annotation=each.empty) for each in declared])

    @functools.wraps(function)
    def call(*args: Any, **options: Any) -> Any:
        try:
            return function(*args, **options)
        except TypeError:
            if _fits(signature, args, options):
                raise
        name = type(args[0]).__name__ if function.__name__ == "__init__" else function.__name__
        raise InputError(f"Em {name}(…), {_fault(signature, len(args), options)}")

    call.__signature__ = signature  # type: ignore[attr-defined]
    return call


def _fits(signature: inspect.Signature, args: tuple[Any, ...], options: Mapping[str, Any]) -> bool:
    try:
        bound = signature.bind(*args, **options)
    except TypeError:
        return False
    # Python 3.13.0 binds a call that names a positional-only argument, and leaves that one out.
    bound.apply_defaults()
    return len(bound.arguments) == len(signature.parameters)


def _fault(signature: inspect.Signature, count: int, options: Mapping[str, Any]) -> str:
    declared = list(signature.parameters.values())
    named = [each for each in declared if each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL)]
    filled = [each.name for each in named if each.kind != each.KEYWORD_ONLY][:count]
    known = [each.name for each in named if each.name not in ("self", "cls")]
    takes_any = any(each.kind == each.VAR_KEYWORD for each in declared)
    for key in options:
        if key in filled:
            return f"«{key}» aparece duas vezes."
        if key not in known and not takes_any:
            advice = suggestion(key, known) if known else "Deixa os parênteses vazios."
            return f"não há nenhuma opção «{key}». {advice}"
    for each in named:
        if each.default is each.empty and each.name not in filled:
            if each.name == "self":
                return "falta, antes do ponto, o modelo ou o resultado a que se aplica."
            if each.name not in options:
                return f"falta indicar «{each.name}»."
            if each.kind == each.POSITIONAL_ONLY:
                return f"escreve o valor sem «{each.name}=» antes."
    if not known and not takes_any:
        return "há valores a mais. Deixa os parênteses vazios."
    return "há valores a mais, ou falta o nome antes de um deles."

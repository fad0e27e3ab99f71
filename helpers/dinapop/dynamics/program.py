"""Compile trees to a list of steps that Python and the browser run alike.

A step is an operation and the slots that it reads. The steps hold only slot numbers, floats
and allow-listed operations, so no typed text reaches the code that is generated from them.
A "fuzzy" step starts with the number of its controller, which travels beside the steps as data.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from dinapop.dynamics.functions import FUNCTIONS, Array
from dinapop.dynamics.fuzzy import Controller
from dinapop.dynamics.tree import Node

_INFIX = {"add": "{} + {}", "sub": "{} - {}", "mul": "{} * {}", "div": "{} / {}", "neg": "-{}"}
_SCALAR = {"power": math.pow} | {name: each.scalar for name, each in FUNCTIONS.items()}
_ARRAY = {"power": np.power} | {name: each.array for name, each in FUNCTIONS.items()}
_UFUNCS = {
    "add": np.add, "sub": np.subtract, "mul": np.multiply, "div": np.divide, "neg": np.negative,
}  # fmt: skip
Call = tuple[Callable[..., Any], tuple[Array, ...]]


class Program:
    """Several formulas over the same inputs; a part that repeats is computed once.

    An input is a symbol's name, or the tree of a delayed state.
    """

    def __init__(self, outputs: Sequence[Node], inputs: Sequence[str | Node]) -> None:
        leaves = [Node("name", name=each) if isinstance(each, str) else each for each in inputs]
        self._inputs = {leaf: slot for slot, leaf in enumerate(leaves)}
        self._steps: dict[tuple[Any, ...], int] = {}
        self._controllers: dict[Controller, int] = {}
        self._outputs = [self._slot(output) for output in outputs]

    def _step(self, *step: str | float) -> int:
        return self._steps.setdefault(step, len(self._inputs) + len(self._steps))

    def _slot(self, node: Node) -> int:
        if node.op in ("name", "delay"):
            return self._inputs[node]
        if node.op == "number":
            return self._step("number", float(node.value))
        if node.controller:
            place = self._controllers.setdefault(node.controller, len(self._controllers))
            return self._step("fuzzy", place, *map(self._slot, node.args))
        if node.op == "negative" and node.args[0].op == "product":
            # -(a·x) as (-a)·x, which `in_place` can then compute in one step if a is fixed.
            first, *rest = node.args[0].args
            return self._slot(Node("product", (Node("negative", (first,)), *rest)))
        if node.op in ("sum", "product"):
            direct, inverse, marker = (
                ("add", "sub", "negative") if node.op == "sum" else ("mul", "div", "reciprocal")
            )
            slot = self._slot(node.args[0])
            for arg in node.args[1:]:
                op, operand = (inverse, arg.args[0]) if arg.op == marker else (direct, arg)
                slot = self._step(op, slot, self._slot(operand))
            return slot
        return self._step("neg" if node.op == "negative" else node.op, *map(self._slot, node.args))

    def slot_of(self, name: str) -> int:
        """Return the place of a symbol among the inputs."""
        return self._inputs[Node("name", name=name)]

    def describe(self) -> dict[str, Any]:
        """Return the program as JSON, for the browser."""
        about = {"inputs": len(self._inputs), "steps": list(self._steps), "outputs": self._outputs}
        controllers = [each.describe() for each in self._controllers]
        return about | ({"controllers": controllers} if controllers else {})

    def _compile(self, functions: Mapping[str, Any], number: type) -> Callable[..., list[Any]]:
        scope = dict(functions)
        lines = [f"def run({', '.join(f'v{slot}' for slot in range(len(self._inputs)))}):"]
        for (op, *operands), slot in self._steps.items():
            if op == "number":
                scope[f"v{slot}"] = number(operands[0])
                continue
            if op == "fuzzy":
                op = f"fuzzy{operands.pop(0)}"
            args = [f"v{operand}" for operand in operands]
            value = _INFIX[op].format(*args) if op in _INFIX else f"{op}({', '.join(args)})"
            lines.append(f"    v{slot} = {value}")
        lines.append(f"    return [{', '.join(f'v{slot}' for slot in self._outputs)}]")
        exec("\n".join(lines), scope)
        run: Callable[..., list[Any]] = scope["run"]
        return run

    @cached_property
    def _scalar(self) -> Callable[..., list[float]]:
        fuzzy = {f"fuzzy{i}": each.scalar for each, i in self._controllers.items()}
        return self._compile(_SCALAR | fuzzy, float)

    @cached_property
    def _array_functions(self) -> dict[str, Callable[..., Any]]:
        return _ARRAY | {f"fuzzy{i}": each.array for each, i in self._controllers.items()}

    @cached_property
    def _array(self) -> Callable[..., list[Any]]:
        return self._compile(self._array_functions, np.float64)

    def scalars(self, *inputs: float) -> list[float]:
        """Run on floats, quickly. Overflow and 0/0 give inf and NaN, as they do in JavaScript."""
        try:
            return self._scalar(*inputs)
        except (ArithmeticError, ValueError):
            return [float(value) for value in self.arrays(*inputs)]

    def arrays(self, *inputs: ArrayLike) -> Array:
        """Run on real or complex arrays that broadcast together; one row for each formula."""
        given = [np.asarray(each) for each in inputs]
        given = [each if each.dtype.kind in "fc" else each.astype(float) for each in given]
        shape = np.broadcast_shapes(*{each.shape for each in given})
        kind = complex if any(each.dtype.kind == "c" for each in given) else float
        return self.shaped(shape, kind, *given)

    def shaped(self, shape: tuple[int, ...], kind: DTypeLike, *inputs: Any) -> Array:
        """Do what `arrays` does when the rows' shape and type are known, with less overhead."""
        result = np.empty((len(self._outputs), *shape), kind)
        try:
            with np.errstate(all="ignore"):
                rows = self._array(*inputs)
        except ZeroDivisionError:  # Among plain floats; NumPy's give inf or NaN.
            return self.shaped(shape, kind, *map(np.asarray, inputs))
        for i, row in enumerate(rows):
            result[i] = row
        return result

    def in_place(
        self, runs: Sequence[tuple[Sequence[Array], Sequence[Array]]], fixed: Sequence[ArrayLike]
    ) -> list[Call]:
        """Return the calls that, made in order, run the program on each (inputs, outputs).

        The `fixed` inputs follow each run's own. What depends on them alone is computed here,
        and the other steps share a few arrays, so the calls need not allocate.
        """
        own, shape = len(runs[0][0]), runs[0][1][0].shape
        slots = {own + i: np.asarray(each, float) for i, each in enumerate(fixed)}
        steps: list[tuple[Callable[..., Any], list[int], int]] = []
        for (op, *operands), slot in self._steps.items():
            if op == "number":
                slots[slot] = np.asarray(operands[0])
                continue
            if op == "fuzzy":
                op = f"fuzzy{operands.pop(0)}"
            function = _UFUNCS.get(op) or self._array_functions[op]
            if all(each in slots for each in operands):
                slots[slot] = np.asarray(function(*(slots[each] for each in operands)))
            else:
                steps.append((_writing(function), operands, slot))
        last_use = {each: slot for _, operands, slot in steps for each in operands}
        scratch: dict[int, Array] = {}
        free: list[Array] = []
        for _, operands, slot in steps:
            free += [scratch[k] for k in set(operands) & set(scratch) if last_use[k] == slot]
            if slot not in self._outputs:
                scratch[slot] = free.pop() if free else aligned(shape)
        written = {slot: self._outputs.index(slot) for *_, slot in steps if slot not in scratch}
        calls: list[Call] = []
        for inputs, outputs in runs:
            at = slots | scratch | dict(enumerate(inputs))
            at |= {slot: outputs[i] for slot, i in written.items()}
            calls += [(f, tuple(at[k] for k in (*operands, slot))) for f, operands, slot in steps]
            results = zip(outputs, map(at.__getitem__, self._outputs), strict=True)
            calls += [(np.copyto, pair) for pair in results if pair[0] is not pair[1]]
        return calls


def aligned(shape: tuple[int, ...]) -> Array:
    """Return an empty array that starts on a cache line, where vector instructions are fastest."""
    spare = np.empty(math.prod(shape) + 7)
    start = -spare.ctypes.data % 64 // 8
    return spare[start : start + math.prod(shape)].reshape(shape)


def _writing(function: Callable[..., Any]) -> Callable[..., Any]:
    """Return the function with a last argument to write its result to, as NumPy's have."""
    if isinstance(function, np.ufunc):
        return function
    return lambda *arrays: np.copyto(arrays[-1], function(*arrays[:-1]))


def evaluate(tree: Node, values: Mapping[str, ArrayLike]) -> Array:
    """Return a formula's value; NaN where it is undefined."""
    return np.asarray(Program([tree], list(values)).arrays(*values.values())[0])

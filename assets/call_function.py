"""Calls a student's function for `shiftscope check`.

    python -c THIS FILE NAME

Each line of input is a JSON list of two strings, and each line of output a JSON
object. The first says which function was found, and the others answer a call each.
"""
import ast
import contextlib
import inspect
import io
import json
import os
import sys
import time
import traceback
import types
import typing
from typing import Any, Callable, Dict, List

Function = Callable[..., Any]
MOST_PRINTED = 1_000_000


class Flood(BaseException):
    """Not an Exception, so that the student's code does not catch it."""


class Printed(io.StringIO):
    def write(self, text: str) -> int:
        if self.tell() > MOST_PRINTED:
            raise Flood
        return super().write(text)


def send(**message: object) -> None:
    print("\n" + json.dumps(message), file=sys.__stdout__, flush=True)


def failure(path: str) -> str:
    """The traceback, from the student's file on."""
    kind, error, trace = sys.exc_info()
    while trace is not None and trace.tb_frame.f_code.co_filename != path:
        trace = trace.tb_next
    return "".join(traceback.format_exception(kind, error, trace))


def needed(function: Function) -> int:
    parameters = inspect.signature(function).parameters.values()
    return sum(one.default is one.empty and one.kind <= one.POSITIONAL_OR_KEYWORD
               for one in parameters)


def functions_in(names: Dict[str, Any]) -> Dict[str, Function]:
    """Each call of a method gets a new object, as on a judge."""
    found: Dict[str, Function] = {
        name: value for name, value in names.items()
        if inspect.isfunction(value) and value.__module__ == names["__name__"]}
    kind: Any = names.get("Solution")
    for name in vars(kind) if inspect.isclass(kind) else ():
        if not name.startswith("_") and callable(getattr(kind, name)):
            found["Solution." + name] = getattr(kind(), name)
    return found


def likeliest(found: Dict[str, Function]) -> List[str]:
    """Those with two parameters, or else one, that nothing else in the file calls."""
    called = {used for name, function in found.items() if needed(function) > 0
              for used in function.__code__.co_names if used != name.split(".")[-1]}
    names = [name for name in found if needed(found[name]) in (1, 2)]
    tests: List[Callable[[str], bool]] = [
        lambda name: needed(found[name]) == 2,
        lambda name: name.split(".")[-1] not in called,
        lambda name: name.startswith("Solution."),
        lambda name: not name.startswith("_"),
    ]
    for test in tests:
        names = [name for name in names if test(name)] or names
    return names


def load(path: str) -> Dict[str, Any]:
    module = sys.modules["solution"] = types.ModuleType("solution")
    # Judges provide these without an import.
    vars(module).update({name: getattr(typing, name) for name in typing.__all__}, __file__=path)
    with open(path, "rb") as source:
        code = compile(ast.parse(source.read(), path), path, "exec")
    with contextlib.redirect_stdout(Printed()):
        exec(code, vars(module))
    return vars(module)


class NoInput(io.StringIO):
    """Notices a file that reads its input as it is loaded."""

    was_read = False

    def read(self, *_: Any) -> str:
        self.was_read = True
        raise EOFError

    readline = readlines = __next__ = read  # type: ignore[assignment]

    @property
    def buffer(self) -> Any:
        return self


def answer(function: Function, strings: List[str], path: str) -> None:
    printed = Printed()
    start = time.process_time()
    try:
        if inspect.ismethod(function) and not inspect.isclass(function.__self__):
            function = getattr(type(function.__self__)(), function.__name__)
        with contextlib.redirect_stdout(printed):
            result = function(*strings[:needed(function)])
            if isinstance(result, typing.Iterator):
                result = list(result)
    except Flood:
        return send(flooded=True)
    except (Exception, SystemExit):
        return send(crash=failure(path))
    seconds = time.process_time() - start
    result = getattr(result, "tolist", lambda: result)()
    send(output=printed.getvalue() if result is None else str(result), seconds=seconds)


def main() -> None:
    path, wanted = sys.argv[1:]
    calls = [json.loads(line) for line in sys.stdin.buffer]
    sys.argv, sys.path[0] = [path], os.path.dirname(os.path.abspath(path))
    sys.stdin = no_input = NoInput()
    try:
        found = functions_in(load(path))
    except (SyntaxError, ImportError):
        return send(python=sys.executable, error=failure(path))
    except (Exception, SystemExit, Flood):
        # One that wants its input or arguments at once is a whole program.
        return send(python=sys.executable, error=failure(path), script=True)
    names = [name for name in found if wanted in (name, name.split(".")[-1])] if wanted \
        else likeliest(found)
    send(python=sys.executable, names=names, all=list(found), script=no_input.was_read or not names,
         parameters=needed(found[names[0]]) if names else 0)
    for strings in calls:
        answer(found[names[0]], strings, path)


main()

#!/usr/bin/env python3
"""Set up `.venv` and run a task in it.

Uses the standard library only, and no syntax that would stop Python 3.6 before it is told why.
"""

import errno
import hashlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

OLDEST_PYTHON = (3, 11)
if sys.version_info < OLDEST_PYTHON:
    sys.exit(
        "Este curso precisa do Python {}.{} ou mais recente, e este é o {}.{}.\n"
        "Instala um mais recente (https://www.python.org/downloads/) e repete o "
        "comando.".format(*OLDEST_PYTHON, *sys.version_info[:2])
    )

POSIX = os.name == "posix"
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("bin/python" if POSIX else "Scripts/python.exe")
STAMP = VENV / "dinapop-installed.txt"
# The versions 3.x for which every pin has a wheel. `.ci/platforms.py` checks them.
PINNED = range(11, 16)
PINNED_ON = {"win-arm64": range(12, 15), "win32": range(0)}
DEEPEST_FILE = 161  # The longest path that an install writes, counted from ROOT.
LONGEST_WINDOWS_PATH = 259
# Each requirement includes those before it.
REQUIREMENTS = [".", ".[book]", ".[dev]"]
TASKS = {
    "lab": ".",
    "update": ".",
    "handout": ".",
    "mark": ".",
    "site": ".[book]",
    "test": ".[dev]",
    "lint": ".[dev]",
}
DEFAULT_FOLDERS = {
    "lab": ROOT / "caderno",
    "update": ROOT / "caderno",
    "handout": ROOT / "curso.zip",
    "site": ROOT / "_build" / "html",
}

USAGE = """\
Dinâmica Populacional

Utilização: python3 run.py TAREFA

  lab [PASTA] [opções]   abre o curso no JupyterLab (o teu trabalho fica em caderno/)
  update [PASTA]         passa o teu trabalho (em caderno/) para esta edição do curso
  site [PASTA]           constrói o livro para a Web (em _build/html/)
  handout [PASTA]        escreve os cadernos para os estudantes (em curso.zip)
  mark ENTREGAS --out FICHEIRO
                         corrige uma pasta ou um .zip de entregas, para um .xlsx ou .csv
  test [opções]          corre os testes; as opções seguem para o pytest
  lint                   verifica o estilo e os tipos do código

Na primeira vez, cada tarefa instala o que lhe falta na pasta .venv."""


class SetupError(Exception):
    """The environment could not be prepared; the message says why and what to do."""


class NoWheelsError(SetupError):
    """A library has no ready-made build for this Python."""


class Interpreter(NamedTuple):
    """All that decides which wheels a Python can install."""

    minor: int
    platform: str
    standard: bool  # CPython, and not its free-threaded build.

    @property
    def pinned(self) -> bool:
        return self.standard and self.minor in PINNED_ON.get(self.platform, PINNED)


def describe(python: str | Path) -> Interpreter | None:
    """Ask a Python what it is. Return None if it does not run."""
    question = (
        "import sys, sysconfig as c; print(sys.version_info[1], c.get_platform(), "
        "sys.implementation.name == 'cpython' and not c.get_config_var('Py_GIL_DISABLED'))"
    )
    try:
        answer = subprocess.run([python, "-c", question], capture_output=True, text=True)
        minor, platform, standard = answer.stdout.split()[-3:]
        return Interpreter(int(minor), platform, standard == "True")
    except (OSError, ValueError):
        return None


def outlast(process: subprocess.Popen[bytes]) -> int:
    """Wait for a process through any Ctrl+C, which reaches it too and is its to answer.

    `subprocess.call` would kill it a quarter of a second later, before JupyterLab shuts down.
    """
    while True:
        with suppress(KeyboardInterrupt):
            return process.wait()


def call(*command: str | Path, quiet: bool = False) -> int:
    """Run a command in the checkout and return its exit status."""
    output = subprocess.DEVNULL if quiet else None
    process = subprocess.Popen(command, cwd=ROOT, stdout=output, stderr=output)
    try:
        return process.wait()
    finally:
        outlast(process)


def python_runs(*arguments: str) -> bool:
    try:
        return call(PYTHON, *arguments, quiet=True) == 0
    except OSError:
        return False


def in_site_packages(pattern: str) -> list[Path]:
    folder = "lib/python*/site-packages" if POSIX else "Lib/site-packages"
    return list(VENV.glob(f"{folder}/{pattern}"))


def half_installed() -> list[Path]:
    """Find packages that pip was stopped in the middle of, and would take for installed."""
    return [
        record
        for record in in_site_packages("*.dist-info")
        if not ((record / "INSTALLER").exists() and (record / "RECORD").exists())
    ]


def stamp(requirement: str) -> str:
    pins = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    return f"{requirement} {hashlib.sha256(pins).hexdigest()}"


def is_installed(requirement: str) -> bool:
    enough = [stamp(each) for each in REQUIREMENTS[REQUIREMENTS.index(requirement) :]]
    return (
        STAMP.exists()
        and STAMP.read_text(encoding="utf-8") in enough
        and not half_installed()
        and python_runs("-c", "import importlib.util as u; assert u.find_spec('dinapop')")
    )


def refuse_long_path() -> None:
    """Try a path as long as the deepest file's, since Windows can be set to allow it."""
    try:
        with tempfile.TemporaryDirectory(prefix="." + "x" * 80, dir=ROOT) as folder:
            Path(folder, "x" * (DEEPEST_FILE - len(Path(folder).name) - 1)).touch()
    except OSError as error:
        if error.errno not in (errno.ENOENT, errno.ENAMETOOLONG, errno.EINVAL):
            raise
        raise SetupError(
            f"O caminho desta pasta é demasiado longo: tem {len(str(ROOT))} caracteres, e no "
            f"Windows só pode ter {LONGEST_WINDOWS_PATH - DEEPEST_FILE - 1}.\n  {ROOT}\n"
            "Move a pasta do curso para um sítio de nome curto, como C:\\curso, e repete lá o "
            "comando."
        ) from error


def create_environment() -> Interpreter:
    print("A preparar a pasta .venv…", flush=True)
    # What a folder holds is ours to delete only if it is a virtual environment.
    clear = ["--clear"] if (VENV / "pyvenv.cfg").exists() else []
    python = None if call(sys.executable, "-m", "venv", *clear, VENV) else describe(PYTHON)
    if python is None:
        raise SetupError(
            f"Não foi possível criar o ambiente em {VENV}.\n"
            "Confirma que podes escrever nessa pasta. Em Debian ou Ubuntu, instala primeiro o\n"
            "pacote python3-venv. Depois repete o mesmo comando."
        )
    return python


def link_package_relatively() -> None:
    """Replace pip's absolute path to `helpers/` with a relative one.

    An absolute path breaks when the checkout is moved, and when it has accents, because
    Python 3.11 reads `.pth` files in the locale's encoding.
    """
    for link in in_site_packages("*dinapop*.pth"):
        link.write_text(os.path.relpath(ROOT / "helpers", link.parent) + "\n", encoding="utf-8")


def follow(process: subprocess.Popen[bytes], log: list[str]) -> None:
    """Show pip's progress in Portuguese, and put in `log` whatever else it says."""
    count = 0
    for raw in process.stdout or ():
        line = raw.decode(errors="replace").rstrip()
        package = re.match(r"Collecting ([\w.-]+)", line)
        if package:
            count += 1
            print(f"\n  [{count}] a obter {package[1]} ", end="", flush=True)
        elif line.startswith("Installing collected packages"):
            total = line.count(",") + 1
            print(f"\nPacotes a pôr no lugar: {total}. É o passo mais longo ", end="", flush=True)
        elif not re.match(r"\s*(Downloading|Using cached|Requirement already|Obtaining|$)", line):
            log.append(line)


def pip_install(requirement: str, python: Interpreter) -> None:
    """Install wheels only: a source build needs a compiler, and fails slowly and obscurely."""
    options = ["--only-binary=:all:", "--progress-bar=off", "--disable-pip-version-check"]
    if python.pinned:
        options += ["--constraint", "constraints.txt"]
    else:
        print(f"O curso não foi testado com este Python (3.{python.minor}, {python.platform}).")
        print("Vai tentar as versões mais recentes das bibliotecas.")
    print("A ver o que é preciso ", end="", flush=True)
    process = subprocess.Popen(
        [str(PYTHON), "-m", "pip", "install", *options, "--editable", requirement],
        cwd=ROOT,
        env={**os.environ, "PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    log: list[str] = []
    reader = threading.Thread(target=follow, args=(process, log), daemon=True)
    reader.start()
    try:
        while process.poll() is None:
            try:
                process.wait(timeout=3)
            except subprocess.TimeoutExpired:
                print(".", end="", flush=True)
    finally:
        outlast(process)
        link_package_relatively()
    reader.join()
    print(flush=True)
    if process.returncode != 0:
        print(*log[-30:], sep="\n", file=sys.stderr)
        raise diagnose("\n".join(log), python)


def diagnose(log: str, python: Interpreter) -> SetupError:
    """Name the cause of a failed install. With no network, pip too says that it found no wheel."""
    again = "e repete o mesmo comando:\na instalação continua de onde ficou."
    if re.search(r"Errno 28|WinError 112", log):
        return SetupError(f"A instalação falhou: o disco está cheio.\nLiberta 2 GB {again}")
    # A connection that failed once, and then worked, is not the cause.
    if re.search(r"Retry\(total=0|Could not fetch URL|Max retries|timed out\.$", log, re.MULTILINE):
        return SetupError(
            f"A instalação falhou: a ligação à Internet não respondeu.\nConfirma-a {again}"
        )
    missing = re.search(
        r"(?:No matching distribution found for|\(constraint\)) ([\w.-]+)|ResolutionImpossible", log
    )
    if missing:
        library = f"a biblioteca {missing[1]}" if missing[1] else "uma das bibliotecas"
        return NoWheelsError(
            f"A instalação falhou: {library} não tem uma versão pronta a usar\n"
            f"para este Python (3.{python.minor}, {python.platform}).\n{remedy(python)}"
        )
    return SetupError(
        "A instalação falhou; a causa está nas linhas acima, em inglês.\n"
        f"Confirma a ligação à Internet e o espaço livre no disco, {again}"
    )


def remedy(python: Interpreter) -> str:
    if python.pinned:
        return (
            "Este Python serve, mas o sistema pode ser antigo: é preciso o Windows 10, o macOS 13\n"
            "ou um Linux com a glibc 2.28, todos de 64 bits. Se o teu é mais recente, a rede pode\n"
            "estar a bloquear a transferência: repete o comando noutra rede."
        )
    version = f"3.{(PINNED_ON.get(python.platform) or PINNED)[-1]}"
    command = f"python{version}" if POSIX else f"py -{version}"
    return (
        f"Instala o Python {version}, na versão normal de 64 bits "
        "(https://www.python.org/downloads/).\n"
        f"Depois repete o comando, começando-o por «{command} run.py». Não precisas de apagar nada."
    )


def install(requirement: str) -> None:
    refuse_long_path()
    print("A instalar o que falta. É preciso Internet e pode demorar alguns minutos…", flush=True)
    running, python = describe(sys.executable), describe(PYTHON)
    suitable = running is not None and running.pinned
    if (
        python is None
        or python.minor < OLDEST_PYTHON[1]
        or (suitable and not python.pinned)
        or not python_runs("-m", "pip", "--version")
    ):
        python = create_environment()
    for record in half_installed():
        STAMP.unlink(missing_ok=True)
        shutil.rmtree(record)
    try:
        pip_install(requirement, python)
    except NoWheelsError:
        # An environment that serves other tasks gives way only to a Python known to work.
        if python == running or (STAMP.exists() and not suitable):
            raise
        print("A pasta .venv foi feita por outro Python, que não serve. Vai ser refeita.")
        pip_install(requirement, create_environment())
    # pip compiles every library but ours, and a Python set to write no bytecode would do so at
    # each start of a kernel.
    python_runs("-m", "compileall", "helpers")
    STAMP.write_text(stamp(requirement), encoding="utf-8")
    print("Instalação concluída.", flush=True)


def lint() -> int:
    """Run every checker, so that one run shows all that is wrong."""
    checks = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]
    statuses = [call(PYTHON, "-m", *check) for check in checks]
    npm = shutil.which("npm")
    if npm:
        installed = call(npm, "install", "--no-audit", "--no-fund")
        statuses.append(installed or call(npm, "run", "lint"))
    else:
        print("O JavaScript ficou por verificar: falta o npm (Node.js).", file=sys.stderr)
        statuses.append(1 if os.environ.get("CI") else 0)
    return int(any(statuses))


def run(task: str, arguments: list[str]) -> int:
    if task == "lint":
        return lint()
    if task == "test":
        return call(PYTHON, "-m", "pytest", "--numprocesses=auto", *arguments)
    if task in DEFAULT_FOLDERS and (not arguments or arguments[0].startswith("-")):
        arguments = [str(DEFAULT_FOLDERS[task]), *arguments]
    command = [str(PYTHON), "-m", "dinapop", task, *arguments]
    if POSIX:
        os.execv(PYTHON, command)  # Ctrl+C and other signals then reach the task itself.
    return outlast(subprocess.Popen(command))


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] in ("-h", "--help"):
        print(USAGE)
        return 0
    task = arguments[0]
    if task not in TASKS:
        print(f"Não conheço a tarefa «{task}».\n\n{USAGE}", file=sys.stderr)
        return 2
    try:
        if not is_installed(TASKS[task]):
            install(TASKS[task])
    except KeyboardInterrupt:
        print("\nA instalação foi interrompida. Repete o comando para a retomar.", file=sys.stderr)
        return 130
    except SetupError as error:
        print(f"\n{error}", file=sys.stderr)
        return 1
    except OSError as error:
        print(f"\nNão foi possível preparar a pasta {VENV}: {error}", file=sys.stderr)
        return 1
    try:
        return run(task, arguments[1:])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

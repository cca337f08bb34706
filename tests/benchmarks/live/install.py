"""Installs the pinned web software into a cache folder. Nothing is installed on the system itself."""

import fcntl
import hashlib
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from functools import partial
from pathlib import Path
from typing import NamedTuple

import platformdirs

from tests.support.films import make_films

USUAL_CACHE = platformdirs.user_cache_path("gazebrowser-live")
SOFTWARE = Path(__file__).with_name("software")
WIDGETS = SOFTWARE / "widgets"
DEBIAN = (
    "roundcube-core",
    "roundcube-sqlite3",
    "dovecot-imapd",
    "mediawiki",
    "php-cli",
    "php-sqlite3",
    "vpx-tools",
)
MORE_DEBIAN = (
    "wordpress",
    "wordpress-theme-twentytwentythree",
    "mariadb-server",
    "dokuwiki",
    "prosody",
    "lua5.4",
    "php-cli",
    "php-mysql",
    "php-sqlite3",
    "php-mbstring",
)
GITEA = "gitea=1.25.5"
FILTER_PACKAGE = "webext-ublock-origin-chromium"


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    if done.returncode:
        raise RuntimeError(f"{Path(command[0]).name} failed: {(done.stdout + done.stderr)[-1500:]}")
    return done.stdout


class Unpacked(NamedTuple):
    """Debian's packages, unpacked below `root`."""

    root: Path

    def environment(self):
        libraries = self.root / "usr" / "lib"
        folders = (
            libraries / "dovecot",
            libraries / "dovecot/modules/old-stats",
            libraries / sysconfig.get_config_var("MULTIARCH"),
        )
        return {**os.environ, "LD_LIBRARY_PATH": os.pathsep.join(map(str, folders))}

    def path(self, pattern):
        """Among the unpacked packages, else on the system, which had that package already."""
        return next(path for root in (self.root, Path("/")) for path in sorted(root.glob(pattern)))


class Cache:
    """Each part is installed when first asked for, and again when its pins change."""

    def __init__(self, folder):
        self.folder = Path(folder).resolve()

    def npm(self):
        return self._part("npm", _read("package.json", "package-lock.json"), partial(_install_npm, SOFTWARE))

    def widgets_npm(self):
        pins = _read("widgets/package.json", "widgets/package-lock.json")
        return self._part("widgets-npm", pins, partial(_install_npm, WIDGETS))

    def python(self):
        return self._python("python", "requirements.txt")

    def dashboards(self):
        """The Python that has Gradio, Streamlit and NiceGUI."""
        return self._python("dashboards", "requirements-dashboards.txt")

    def debian(self):
        return Unpacked(self._part("debian", " ".join(DEBIAN).encode(), _unpack_mail_and_wiki))

    def more_debian(self):
        pins = " ".join(MORE_DEBIAN).encode()
        return Unpacked(self._part("more-debian", pins, partial(_unpack_debian, MORE_DEBIAN)))

    def gitea(self):
        return self._part("gitea", GITEA.encode(), _install_gitea) / "env" / "bin" / "gitea"

    def widget_pages(self):
        sources = sorted(f"widgets/pages/{path.name}" for path in (WIDGETS / "pages").iterdir())
        pins = _read("widgets/package-lock.json", "pages/_page.js", *sources)
        name = f"widget-pages-{hashlib.sha256(pins).hexdigest()[:8]}"
        return self._part(name, pins, lambda folder: _bundle(self.widgets_npm(), WIDGETS / "pages", folder))

    def pages(self):
        sources = sorted(f"pages/{path.name}" for path in (SOFTWARE / "pages").iterdir())
        pins = _read("package-lock.json", *sources)
        # Checkouts with other pages can share the cache.
        return self._part(f"pages-{hashlib.sha256(pins).hexdigest()[:8]}", pins, self._make_pages)

    def films(self):
        """720p at 25 frames a second."""
        return self._part("films", b"1", lambda folder: make_films(folder, "1280x720", 25, "testsrc2"))

    def filters(self):
        """EasyList and EasyPrivacy, as Debian ships them with uBlock Origin. Returns the setting that names them."""
        folder = self._part("filters", FILTER_PACKAGE.encode(), _unpack_filters)
        return ";".join(map(str, sorted(folder.rglob("easylist/easy*.txt"))))

    def versions(self):
        """Debian's are known only for what has been unpacked."""
        lines = _read("requirements.txt", "requirements-dashboards.txt").decode().split()
        pins = dict(line.split("==") for line in lines)
        npm = {}
        for folder in (SOFTWARE, WIDGETS):
            npm.update(json.loads((folder / "package.json").read_text())["dependencies"])
        debian = {}
        for path in self.folder.glob("*debian/versions.json"):
            debian.update(json.loads(path.read_text()))
        applications = ("Django", "jupyterlab", "aiosmtpd", "gradio", "streamlit", "nicegui")
        return {
            "npm": npm,
            "pypi": {name: pins[name] for name in applications},
            "debian": debian,
            "conda-forge": dict([GITEA.split("=")]),
        }

    def _python(self, name, requirements):
        install = partial(_install_python, SOFTWARE / requirements)
        return self._part(name, _read(requirements), install) / "bin" / "python"

    def _part(self, name, pins, install):
        folder = self.folder / name
        stamp = self.folder / f"{name}.sha256"
        digest = hashlib.sha256(pins).hexdigest()
        self.folder.mkdir(parents=True, exist_ok=True)
        with (self.folder / f"{name}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (stamp.exists() and stamp.read_text() == digest):
                print(f"Installing {folder}", file=sys.stderr)
                stamp.unlink(missing_ok=True)
                shutil.rmtree(folder, ignore_errors=True)
                folder.mkdir()
                install(folder)
                stamp.write_text(digest)
        return folder

    def _make_pages(self, folder):
        _bundle(self.npm(), SOFTWARE / "pages", folder)
        frames = b"".join(b"FRAME\n" + bytes([60 + at]) * 160 * 90 + b"\x80" * 7200 for at in range(120))
        (folder / "film.y4m").write_bytes(b"YUV4MPEG2 W160 H90 F1:1 Ip A1:1 C420jpeg\n" + frames)
        encoder = self.debian().path("usr/bin/vpxenc")
        run(
            encoder, "--codec=vp9", "-o", "film.webm", "film.y4m", cwd=folder, env=self.debian().environment()
        )


def _read(*names):
    return b"".join((SOFTWARE / name).read_bytes() for name in names)


def _bundle(packages, pages, folder):
    modules = packages / "node_modules"
    entries = [path for path in pages.iterdir() if not path.name.startswith("_")]
    run(
        modules / ".bin" / "esbuild", *entries, "--bundle", "--minify", "--jsx=automatic",
        f"--outdir={folder}", *(f"--loader:.{kind}=dataurl" for kind in ("png", "svg", "ttf", "gif")),
        "--define:global=window",
        env={**os.environ, "NODE_PATH": str(modules)},
    )  # fmt: skip
    (folder / "modules").symlink_to(modules)


def _install_npm(source, folder):
    for name in ("package.json", "package-lock.json", ".npmrc"):
        shutil.copy(source / name, folder)
    run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", cwd=folder)


def _install_python(requirements, folder):
    run(sys.executable, "-m", "venv", folder)
    run(folder / "bin" / "python", "-m", "pip", "install", "--no-deps", "-r", requirements)


def _install_gitea(folder):
    run("micromamba", "create", "--yes", "--prefix", folder / "env", "--channel", "conda-forge", GITEA)


def _unpack_debian(packages, root):
    """Unpacked only, since installing would start a mail server and a web server on every interface."""
    plan = run("apt-get", "install", "--simulate", "--no-install-recommends", *packages)
    needed = {line.split()[1] for line in plan.splitlines() if line.startswith("Inst ")}
    versions = {}
    with tempfile.TemporaryDirectory() as downloads:
        names = {*packages, *(name for name in needed if "apache" not in name)}
        run("apt-get", "download", *sorted(names), cwd=downloads)
        # As with dpkg, a library's folder wins over an application's link of the same name.
        files = sorted(Path(downloads).glob("*.deb"), key=lambda file: file.name.split("_")[0] in packages)
        for package in files:
            archive = package.with_suffix(".tar")
            with archive.open("wb") as output:
                subprocess.run(["dpkg-deb", "--fsys-tarfile", package], stdout=output, check=True)
            run("tar", "--extract", "--skip-old-files", "--file", archive, "--directory", root)
            name, version = run("dpkg-deb", "--show", package).split()
            if name in packages:
                versions[name] = version
    (root / "versions.json").write_text(json.dumps(versions, sort_keys=True))
    for link in [path for path in root.rglob("*") if path.is_symlink()]:
        _relink(link, root)


def _unpack_mail_and_wiki(root):
    _unpack_debian((*DEBIAN, "dovecot-core"), root)
    # Dovecot has no setting for this folder. With a relative name it looks in its base_dir.
    fixed = b"/usr/lib/dovecot/modules\0"
    for library in (root / "usr" / "lib" / "dovecot").glob("libdovecot*.so.0.0.0"):
        library.write_bytes(
            library.read_bytes().replace(fixed, b"." + b"modules\0".rjust(len(fixed) - 1, b"/"))
        )


def _unpack_filters(folder):
    run("apt-get", "download", FILTER_PACKAGE, cwd=folder)
    run("dpkg-deb", "--extract", *folder.glob("*.deb"), folder)


def _relink(link, root):
    """Points a link at the unpacked file, or at the system's where that package was there already."""
    meant = Path(os.path.normpath(Path("/") / link.parent.relative_to(root) / link.readlink()))
    unpacked = root / meant.relative_to("/")
    link.unlink()
    link.symlink_to(unpacked if os.path.lexists(unpacked) or not meant.exists() else meant)

"""Installs the .deb in a minimal Debian with no Python, and uses it there as an ordinary user. Needs root."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.installed.program import output
from tests.installed.trials import try_all
from tests.support.sandbox import ROOT

# Chromium's sandbox refuses to start in a chroot, so the root is really changed, in a private namespace.
ENTER = """root=$1; shift
mount --bind "$root" "$root"; mount --rbind /dev "$root/dev"; mount --rbind /proc "$root/proc"
mount --rbind /sys "$root/sys"; mount --bind "$SHARED" "$root$SHARED"
cd "$root"; pivot_root . mnt; umount -l mnt; cd /; exec "$@" """
AS_CARER = "setpriv --reuid 1000 --regid 1000 --clear-groups env -u GAZEBROWSER_HOME -u PYTHONPATH"
AS_CARER += " -u XDG_CONFIG_HOME -u XDG_DATA_HOME HOME=/home/carer"
BOOKMARKS = '<!DOCTYPE NETSCAPE-Bookmark-file-1><DL><DT><A HREF="https://example.org/kept">Kept</A></DL>'


def make_root(root, package):
    """From this computer's own package sources."""
    sources = [
        *Path("/etc/apt").glob("sources.list"),
        *Path("/etc/apt/sources.list.d").glob("debian.sources"),
    ]
    release = next(
        line.partition("=")[2]
        for line in Path("/etc/os-release").read_text().splitlines()
        if line.startswith("VERSION_CODENAME=")
    )
    hooks = "--hook-dir=/usr/share/mmdebstrap/hooks/file-mirror-automount"
    command = [
        "mmdebstrap",
        "--quiet",
        "--variant=apt",
        hooks,
        f"--include={package}",
        "--include=mount,passwd",  # for entering it
        release,
        root,
        *sources,
    ]
    subprocess.run(command, check=True)


def try_package(folder):
    package = max((ROOT / "dist").glob("*.deb"), key=lambda file: file.stat().st_mtime, default=None)
    if package is None or os.geteuid() != 0:
        sys.exit("Run python3 run.py package first, and then this as root.")
    root = folder / "root"
    shared = folder / "shared"
    make_root(root, package)
    assert not list(root.glob("usr/bin/python*")), "the package pulled Python in"
    for place in (shared, root / shared.relative_to("/")):
        place.mkdir(parents=True)
    shared.chmod(0o777)
    os.environ.update(SHARED=str(shared), LSLAPICFG=shutil.copy(os.environ["LSLAPICFG"], shared))
    if models := os.environ.get("GAZEBROWSER_MODELS"):
        os.environ["GAZEBROWSER_MODELS"] = str(shutil.copytree(models, shared / "models"))
        output(["chmod"], "-R", "a+rwX", shared / "models")  # a trial adds the face model
    inside = ["unshare", "--mount", "sh", "-ec", ENTER, "sh", str(root)]
    output(inside, "useradd", "--create-home", "--uid", "1000", "carer")
    program = [*inside, *AS_CARER.split(), "gazebrowser"]
    failed = try_all(program, shared)

    (shared / "in.html").write_text(BOOKMARKS)
    output(program, "bookmarks", "import", shared / "in.html")
    same = shutil.copy(package, shared)
    newer = shared / "newer.deb"
    output(["dpkg-deb"], "--raw-extract", package, folder / "newer")
    control = folder / "newer" / "DEBIAN" / "control"
    control.write_text(control.read_text().replace("Version: ", "Version: 1:"))
    output(["dpkg-deb"], "-Znone", "--build", folder / "newer", newer)
    output(inside, "dpkg", "--install", newer)
    output(inside, "dpkg", "--purge", "gazebrowser")
    assert not (root / "opt" / "gazebrowser").exists()
    output(inside, "dpkg", "--install", same)
    output(program, "bookmarks", "export", shared / "out.html")
    assert "example.org/kept" in (shared / "out.html").read_text()
    print("Upgrading, removing and installing again keep the person's data.")
    return failed

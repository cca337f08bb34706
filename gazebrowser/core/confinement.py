"""Takes away this process's rights for good, before it reads an untrusted file. It needs no privileges."""

from __future__ import annotations

import ctypes
import errno
import platform
import struct
import sys

_MOST_PROCESSOR_S = 60
_MOST_MEMORY_BYTES = 4 << 30

# The only system calls that are left on Linux, with their numbers on x86-64 and on ARM64.
# None of them takes a path, makes a descriptor or reaches another process.
_ALLOWED_CALLS = {
    "read": (0, 63),
    "write": (1, 64),
    "close": (3, 57),
    "mmap": (9, 222),
    "mprotect": (10, 226),
    "munmap": (11, 215),
    "brk": (12, 214),
    "rt_sigaction": (13, 134),
    "rt_sigprocmask": (14, 135),
    "rt_sigreturn": (15, 139),
    "sched_yield": (24, 124),
    "mremap": (25, 216),
    "madvise": (28, 233),
    "getpid": (39, 172),
    "exit": (60, 93),
    "gettimeofday": (96, 169),
    "gettid": (186, 178),
    "futex": (202, 98),
    "restart_syscall": (219, 128),
    "clock_gettime": (228, 113),
    "exit_group": (231, 94),
    "getrandom": (318, 278),
}
# For each processor: its column above, its AUDIT_ARCH value, and the number of the call `seccomp`.
_PROCESSORS = {"x86_64": (0, 0xC000003E, 317), "aarch64": (1, 0xC00000B7, 277)}

# From linux/filter.h, linux/seccomp.h and linux/prctl.h.
_BPF_LOAD = 0x20
_BPF_JUMP_IF_EQUAL = 0x15
_BPF_RETURN = 0x06
_CALL_NUMBER_OFFSET = 0
_ARCHITECTURE_OFFSET = 4
_SECCOMP_RET_ALLOW = 0x7FFF0000
_SECCOMP_RET_ERRNO = 0x00050000
_SECCOMP_SET_MODE_FILTER = 1
_SECCOMP_FILTER_FLAG_TSYNC = 1
_PR_SET_NO_NEW_PRIVS = 38

# From macOS's sandbox.h.
_SANDBOX_NAMED = 1

# From Windows's winnt.h.
_TOKEN_ADJUST_DEFAULT = 0x80
_TOKEN_INTEGRITY_LEVEL = 25
_SE_GROUP_INTEGRITY = 0x20
_LOW_INTEGRITY_SID = "S-1-16-4096"


class _FilterProgram(ctypes.Structure):
    """Linux's `sock_fprog`."""

    _fields_ = (("length", ctypes.c_ushort), ("instructions", ctypes.c_char_p))


class _IntegrityLabel(ctypes.Structure):
    """Windows's `TOKEN_MANDATORY_LABEL`."""

    _fields_ = (("sid", ctypes.c_void_p), ("attributes", ctypes.c_uint32))


def confine() -> None:
    """Leaves the process its memory and its open pipes. Import all that it needs first.

    `docs/privacy.md` says what holds on each system. Raises OSError if the system refuses.
    """
    if sys.platform == "win32":
        _lower_integrity()
    elif sys.platform == "darwin":
        _enter_macos_sandbox()
        _limit_resources()
    else:
        _limit_resources()
        _filter_system_calls()


def _limit_resources() -> None:
    if sys.platform != "win32":
        import resource

        limits = {
            resource.RLIMIT_NOFILE: 0,
            resource.RLIMIT_NPROC: 0,
            resource.RLIMIT_CORE: 0,  # a crash would write a file
            resource.RLIMIT_CPU: _MOST_PROCESSOR_S,
        }
        if sys.platform == "linux":
            limits[resource.RLIMIT_AS] = _MOST_MEMORY_BYTES
        for kind, limit in limits.items():
            resource.setrlimit(kind, (limit, limit))


def _filter_system_calls() -> None:
    """Makes every call fail that is not in `_ALLOWED_CALLS`, on all threads, and for root too."""
    if sys.platform != "linux" or platform.machine() not in _PROCESSORS:
        raise OSError(errno.ENOSYS, "there is no filter of system calls for this computer")
    column, architecture, seccomp_call = _PROCESSORS[platform.machine()]
    instructions = _filter_of(architecture, [numbers[column] for numbers in _ALLOWED_CALLS.values()])
    program = _FilterProgram(len(instructions), b"".join(instructions))
    libc = ctypes.CDLL(None, use_errno=True)
    if libc.prctl(*map(ctypes.c_ulong, (_PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0))):
        raise OSError(ctypes.get_errno(), "the process could not give up new privileges")
    arguments = map(ctypes.c_long, (seccomp_call, _SECCOMP_SET_MODE_FILTER, _SECCOMP_FILTER_FLAG_TSYNC))
    if libc.syscall(*arguments, ctypes.byref(program)):
        raise OSError(ctypes.get_errno(), "the filter of system calls was refused")


def _filter_of(architecture: int, allowed_calls: list[int]) -> list[bytes]:
    """Returns the instructions of a BPF program that allows only these calls of this architecture."""

    def instruction(code: int, value: int, skip_if_true: int = 0, skip_if_false: int = 0) -> bytes:
        return struct.pack("HBBI", code, skip_if_true, skip_if_false, value)

    allow = instruction(_BPF_RETURN, _SECCOMP_RET_ALLOW)
    refuse = instruction(_BPF_RETURN, _SECCOMP_RET_ERRNO | errno.EPERM)
    program = [
        instruction(_BPF_LOAD, _ARCHITECTURE_OFFSET),
        instruction(_BPF_JUMP_IF_EQUAL, architecture, skip_if_true=1),
        refuse,
        instruction(_BPF_LOAD, _CALL_NUMBER_OFFSET),
    ]
    for number in allowed_calls:
        program += [instruction(_BPF_JUMP_IF_EQUAL, number, skip_if_false=1), allow]
    return [*program, refuse]


def _enter_macos_sandbox() -> None:
    system = ctypes.CDLL("/usr/lib/libSystem.B.dylib")
    reason = ctypes.c_char_p()
    if system.sandbox_init(b"pure-computation", ctypes.c_uint64(_SANDBOX_NAMED), ctypes.byref(reason)):
        raise OSError(errno.EPERM, "the sandbox was refused")


def _lower_integrity() -> None:
    """Gives the process low integrity, which may not change the user's files, since they have medium."""
    if sys.platform == "win32":
        security = ctypes.WinDLL("advapi32", use_last_error=True)
        this_process = ctypes.c_void_p(-1)
        token = ctypes.c_void_p()
        sid = ctypes.c_void_p()
        if not security.OpenProcessToken(this_process, _TOKEN_ADJUST_DEFAULT, ctypes.byref(token)):
            raise ctypes.WinError(ctypes.get_last_error())
        if not security.ConvertStringSidToSidW(_LOW_INTEGRITY_SID, ctypes.byref(sid)):
            raise ctypes.WinError(ctypes.get_last_error())
        label = _IntegrityLabel(sid, _SE_GROUP_INTEGRITY)
        size = ctypes.sizeof(label) + security.GetLengthSid(sid)
        if not security.SetTokenInformation(token, _TOKEN_INTEGRITY_LEVEL, ctypes.byref(label), size):
            raise ctypes.WinError(ctypes.get_last_error())
        ctypes.WinDLL("kernel32").CloseHandle(token)

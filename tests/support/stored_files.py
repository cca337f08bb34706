"""Finds the stored files that no feature has declared."""

from gazebrowser.catalogue import CATALOGUE


def undeclared_files(home):
    """Returns their paths below `home`, the folder that holds the profiles."""
    found = []
    for path in home.rglob("*"):
        parts = path.relative_to(home).parts
        if not path.is_file() or path.suffix == ".part":  # a file that is being replaced
            continue
        in_a_profile = parts[0] == "profiles"
        name = "/".join(parts[2:] if in_a_profile else parts)
        if CATALOGUE.stored_file(name, for_all_profiles=not in_a_profile) is None:
            found.append("/".join(parts))
    return found

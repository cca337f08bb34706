"""The trigger codes and the photodiode's analysis, which know no Qt."""

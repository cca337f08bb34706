"""Makes and takes in archives, as the program does."""

from gazebrowser.catalogue import CATALOGUE
from gazebrowser.features.support.stored.transfer import Transfer

transfer = Transfer(CATALOGUE)

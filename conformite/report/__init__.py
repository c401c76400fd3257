"""A result in words, which every rendering shares. Nothing here computes, judges or signs.

The renderings are `terminal`, `workbook` and `pages`. Each is slow to import, and has a face of its own.
"""

import warnings

# pyHanko imports DSA, which we never use; the warning would only alarm whoever asks for a PDF.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")

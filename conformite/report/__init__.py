"""Private. Renders a result, and signs it. Nothing here computes or judges."""

import warnings

# pyHanko imports DSA, which we never use; the warning would only alarm whoever asks for a PDF.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")

import Orthomorph.Theorems

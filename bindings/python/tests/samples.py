"""Problems that several tests use."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PHI2 = ROOT / "examples/phi2.cad"
CIRCLE = "order x < y; x^2 + y^2 = 4 and x*y < 1;"
NOT_WELL_ORIENTED = "order x < y < z; y*(z-1) = 0 and z-x > 0 and z+x-4 < 0;"
ENDLESS = "order x < y < z < w; x^4+y^3*z+z^3*w+w^2*x-1; x*y*z*w+z^3-y^3+x^2-2; w^3*y+z^2*x^2-y^2+3; w^2+x*z-y;"

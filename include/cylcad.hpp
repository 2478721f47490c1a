// cylcad for C++17: a thin layer on cylcad.h, whose comments describe each call. LGPL-3.0-or-later.
//
// Objects free their handles, and failures throw cylcad::Error. Copies of Options and Problem are
// independent; copies of all other objects share one handle.
#ifndef CYLCAD_HPP
#define CYLCAD_HPP

#include "cylcad/geometry.hpp"
#include "cylcad/solver.hpp"

#endif

// cylcad for C++17: a thin layer on cylcad.h, whose comments describe each call. LGPL-3.0-or-later.
//
// Objects free their handles, and failures throw cylcad::Error. Copies of Options and Problem are
// independent; all other objects cannot change, so their copies share one handle.
#ifndef CYLCAD_HPP
#define CYLCAD_HPP

#include "cylcad/cells.hpp"
#include "cylcad/questions.hpp"

#endif

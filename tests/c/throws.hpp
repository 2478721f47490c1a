// What the C++ tests share.
#include <cylcad.hpp>

#include "check.h"

// The status of the error that `action` throws.
template <class Action> static cylcad_status status_of(Action action) {
    try {
        action();
    } catch (const cylcad::Error &error) {
        CHECK(*error.what());
        return error.status();
    }
    return CYLCAD_OK;
}

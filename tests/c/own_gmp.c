// A host with a GMP of its own and its own allocators, as Maple is. Neither GMP may reach the other.
#include <gmp.h>

#include "check.h"

// Blocks start past a prefix, so that free() on one of them, or release() on another's, is fatal.
enum { PREFIX = 32 };
static long calls;

static void *allocate(size_t size) {
    calls++;
    return (char *)malloc(size + PREFIX) + PREFIX;
}

static void *reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    calls++;
    return (char *)realloc((char *)block - PREFIX, size + PREFIX) + PREFIX;
}

static void release(void *block, size_t size) {
    (void)size;
    calls++;
    free((char *)block - PREFIX);
}

int main(void) {
    mp_set_memory_functions(allocate, reallocate, release);
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 7, 300);
    char digits[300];
    mpz_get_str(digits, 10, power);
    long before = calls;
    CHECK(before > 0);

    EQUAL(cells_of(decompose(LARGE_NUMBERS, OPTIONS("invariance", "sign"))), 83);
    cylcad_poly *same = cylcad_poly_parse("7^300");
    TEXT(cylcad_poly_text(same), digits);
    OK(cylcad_poly_free(same));
    EQUAL(calls, before);

    mpz_clear(power);
    EQUAL(calls, before + 1);
    return 0;
}

// What the C tests share.
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cylcad.h>

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

#ifndef LAST_ERROR
#define LAST_ERROR cylcad_error_message()
#endif

#define CHECK(condition)                                                                            \
    do {                                                                                            \
        if (!(condition)) {                                                                         \
            fprintf(stderr, "%s:%d: failed: %s\n%s\n", __FILE__, __LINE__, #condition, LAST_ERROR); \
            exit(1);                                                                                \
        }                                                                                           \
    } while (0)

#define EQUAL(actual, expected)                                                                        \
    do {                                                                                               \
        long long actual_ = (actual), expected_ = (expected);                                          \
        if (actual_ != expected_) {                                                                    \
            fprintf(stderr, "%s:%d: %s is %lld, not %lld\n%s\n", __FILE__, __LINE__, #actual, actual_, \
                    expected_, LAST_ERROR);                                                            \
            exit(1);                                                                                   \
        }                                                                                              \
    } while (0)

#define TEXT(actual, expected)                                                                              \
    do {                                                                                                    \
        const char *actual_ = (actual);                                                                     \
        if (strcmp(actual_, expected) != 0) {                                                               \
            fprintf(stderr, "%s:%d: %s is \"%s\"\n%s\n", __FILE__, __LINE__, #actual, actual_, LAST_ERROR); \
            exit(1);                                                                                        \
        }                                                                                                   \
    } while (0)

#define OK(call) EQUAL(call, CYLCAD_OK)

// The report's first example: 53 cells with its constraint, and 83 without.
#define CIRCLE_HYPERBOLA "order x < y; x^2+y^2-4 = 0 and x*y-1 < 0;"

// The circle times 2^100, so that GMP holds the numbers. The cells are the same.
#define LARGE_NUMBERS "order x < y; x^2+y^2-4*2^200 = 0 and x*y-2^200 < 0;"

// Its projection does not end in any time that a test has.
#define ENDLESS                                                     \
    "order a < b < c < d < e; (a+b+c+d+e+1)^4 + a*e^3 - 7*b*d - 3;" \
    "(a-2*b+3*c-d+e-2)^4 + c*d*e - b^3 + 5; (a*b+c*d+e^2)^2 - a*c*e + d^3 - 11;"

#ifndef __cplusplus

// Options from names and values in turn, ended by null. They start as the report's choices.
static inline cylcad_options *report_options(const char *const *settings) {
    cylcad_options *options = cylcad_options_new();
    OK(cylcad_options_set(options, "projection", "mccallum"));
    OK(cylcad_options_set(options, "designate", "first"));
    OK(cylcad_options_set(options, "on-fail", "error"));
    for (; *settings; settings += 2)
        OK(cylcad_options_set(options, settings[0], settings[1]));
    return options;
}

#define OPTIONS(...) report_options((const char *const[]){__VA_ARGS__, NULL})

// Frees `options`. Null on failure, with the thread's error set.
static inline cylcad_decomposition *decompose(const char *text, cylcad_options *options) {
    cylcad_problem *problem = cylcad_problem_parse(text, NULL);
    CHECK(problem);
    cylcad_decomposition *cad = cylcad_problem_decompose(problem, options);
    cylcad_problem_free(problem);
    cylcad_options_free(options);
    return cad;
}

// The number of cells of the last level. Frees `cad`.
static inline int64_t cells_of(cylcad_decomposition *cad) {
    CHECK(cad);
    int64_t cells = cylcad_decomposition_cell_count(cad, cylcad_decomposition_variable_count(cad));
    OK(cylcad_decomposition_free(cad));
    return cells;
}

#endif
#endif

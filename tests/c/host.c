// What a host process may do to the library. The argument names one case.
#define _GNU_SOURCE
#include <dirent.h>
#include <fenv.h>
#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "check.h"

static cylcad_decomposition *shared;
static int stopping;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void works(void) {
    EQUAL(cells_of(decompose(LARGE_NUMBERS, OPTIONS("invariance", "ec"))), 53);
}

static void in_threads(int count, size_t stack, void *(*body)(void *), void (*meanwhile)(void)) {
    pthread_t threads[32];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    EQUAL(pthread_attr_setstacksize(&attributes, stack), 0);
    for (int i = 0; i < count; i++)
        EQUAL(pthread_create(&threads[i], &attributes, body, NULL), 0);
    if (meanwhile)
        meanwhile();
    for (int i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
}

// Waits until the library's threads are gone: abandoned work ends by itself.
static void settle(void) {
    for (double start = now();; usleep(20000)) {
        DIR *tasks = opendir("/proc/self/task");
        int threads = 0;
        for (struct dirent *entry; (entry = readdir(tasks));)
            threads += entry->d_name[0] != '.';
        closedir(tasks);
        if (threads == 1)
            return;
        CHECK(now() - start < 120);
    }
}

static void *compute_and_read(void *unused) {
    for (int round = 0; round < 20; round++) {
        works();
        int true_cells = 0;
        for (int64_t number = 0; number < 53; number++) {
            cylcad_cell *cell = cylcad_decomposition_cell(shared, 2, number);
            true_cells += cylcad_cell_truth(cell, 0);
            CHECK(*cylcad_cell_json(cell) == '{');
            OK(cylcad_cell_free(cell));
        }
        EQUAL(true_cells, 14);
        // Errors belong to the thread that made them.
        CHECK(!cylcad_poly_parse("x +"));
        sched_yield();
        EQUAL(cylcad_error_status(), CYLCAD_ERROR_SYNTAX);
    }
    return unused;
}

static void threads(void) {
    shared = decompose(CIRCLE_HYPERBOLA, OPTIONS("invariance", "ec"));
    in_threads(16, 1 << 20, compute_and_read, NULL);
    OK(cylcad_decomposition_free(shared));
}

static void *go_deep(void *unused) {
    works();
    cylcad_formula *atom = cylcad_formula_parse("x > 0"), *deep = cylcad_formula_parse("x < 1");
    for (int depth = 0; depth < 10000; depth++) {
        cylcad_formula *deeper = (depth % 2 ? cylcad_formula_and : cylcad_formula_or)(deep, atom);
        OK(cylcad_formula_free(deep));
        deep = deeper;
    }
    cylcad_problem *problem = cylcad_problem_new();
    OK(cylcad_problem_add_formula(problem, deep));
    CHECK(strlen(cylcad_problem_text(problem)) > 50000);
    cylcad_options *options = OPTIONS("invariance", "sign");
    cylcad_decomposition *cad = cylcad_problem_decompose(problem, options);
    cylcad_cell *last = cylcad_decomposition_cell(cad, 1, 4);
    EQUAL(cylcad_cell_truth(last, 0), 1);
    OK(cylcad_cell_free(last));
    OK(cylcad_formula_free(atom));
    OK(cylcad_formula_free(deep));
    OK(cylcad_problem_free(problem));
    OK(cylcad_options_free(options));
    EQUAL(cells_of(cad), 5);

    char *brackets = calloc(1000001, 1);
    CHECK(!cylcad_poly_parse(memset(brackets, '(', 1000000)));
    free(brackets);
    return unused;
}

static void small_stack(void) {
    in_threads(1, 32 << 10, go_deep, NULL);
}

static void *keep_busy(void *unused) {
    while (!__atomic_load_n(&stopping, __ATOMIC_RELAXED)) {
        works();
        for (int round = 0; round < 2000; round++)
            OK(cylcad_options_free(cylcad_options_new()));
    }
    return unused;
}

static void fork_often(void) {
    cylcad_problem *endless = cylcad_problem_parse(ENDLESS, NULL);
    cylcad_options *options = OPTIONS("threads", "1");
    cylcad_job *job = cylcad_problem_decompose_start(endless, options);
    for (int round = 0; round < 40; round++) {
        pid_t child = fork();
        if (child == 0) {
            alarm(60);
            EQUAL(cylcad_job_status(job), CYLCAD_ERROR_CANCELLED);
            OK(cylcad_job_free(job));
            CHECK(strstr(cylcad_decomposition_text(shared, "summary", NULL), "cells: 53"));
            works();
            _exit(0);
        }
        int status = -1;
        waitpid(child, &status, 0);
        EQUAL(status, 0);
    }
    __atomic_store_n(&stopping, 1, __ATOMIC_RELAXED);
    OK(cylcad_job_free(job));
    OK(cylcad_options_free(options));
    OK(cylcad_problem_free(endless));
}

static void forks(void) {
    shared = decompose(CIRCLE_HYPERBOLA, OPTIONS("invariance", "ec"));
    in_threads(2, 1 << 20, keep_busy, fork_often);
    OK(cylcad_decomposition_free(shared));
}

static void in_child(void (*body)(void)) {
    pid_t child = fork();
    if (child == 0) {
        alarm(120);
        body();
        _exit(0);
    }
    int status = -1;
    waitpid(child, &status, 0);
    EQUAL(status, 0);
}

static cylcad_projection *in_use;

static void lift_again(void) {
    EQUAL(cells_of(cylcad_projection_lift(in_use, NULL)), 9);
}

// The child needs roots that a thread of the parent is in the middle of isolating.
static void fork_in_use(void) {
    cylcad_problem *problem = cylcad_problem_parse("x^100-2*(1000*x-1)^2", NULL);
    in_use = cylcad_problem_project(problem, NULL);
    cylcad_job *job = cylcad_projection_lift_start(in_use, NULL);
    cylcad_job_wait(job, 20);
    in_child(lift_again);
    EQUAL(cells_of(cylcad_job_decomposition(job)), 9);
    OK(cylcad_job_free(job));
    OK(cylcad_projection_free(in_use));
    OK(cylcad_problem_free(problem));
}

static char *cells_as_json(void) {
    const char *text = "order x < y; x^2+y^2-1/3; x*y-1/6; (x-y)^2-1/10^40; 3*y^3-x-1/7;";
    cylcad_decomposition *cad = decompose(text, OPTIONS("invariance", "sign"));
    char *json = strdup(cylcad_decomposition_text(cad, "json", NULL));
    OK(cylcad_decomposition_free(cad));
    return json;
}

static void rounding(void) {
    char *expected = cells_as_json();
    CHECK(strlen(expected) > 10000);
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (size_t i = 0; i < COUNT(modes); i++) {
        settle(); // New threads inherit the mode.
        fesetround(modes[i]);
        feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        char *json = cells_as_json();
        fedisableexcept(FE_ALL_EXCEPT);
        EQUAL(fegetround(), modes[i]);
        EQUAL(strcmp(json, expected), 0);
        free(json);
    }
    free(expected);
}

static long long bytes_held(void) {
    settle();
    struct mallinfo2 heap = mallinfo2();
    return (long long)(heap.uordblks + heap.hblkhd);
}

// The smallest allocation takes 32 bytes, so a slack of 8000 shows a leak in every fourth of 1000 cycles.
static void no_growth(int cycles, long long slack, void (*cycle)(int)) {
    for (int round = 0; round < cycles / 10; round++)
        cycle(round);
    long long before = bytes_held();
    for (int round = 0; round < cycles; round++)
        cycle(round);
    long long growth = bytes_held() - before;
    printf("%lld bytes of growth over %d cycles\n", growth, cycles);
    CHECK(growth < slack);
}

static void build_and_free(int round) {
    if (round % 100 == 0)
        EQUAL(cells_of(decompose(LARGE_NUMBERS, OPTIONS("threads", "1"))), 53);
    cylcad_decomposition *cad = decompose("x^2 - 2^101 < 0", OPTIONS("threads", "1"));
    cylcad_cell *cell = cylcad_decomposition_cell(cad, 1, round % 5);
    TEXT(cylcad_decomposition_variable(cad, 0), "x");
    EQUAL(cells_of(cad), 5);
    OK(cylcad_cell_free(cell));
}

static void cycles(void) {
    no_growth(100000, 8000, build_and_free);
}

static cylcad_options *job_options;

static void start_and_cancel(int round) {
    // Its steps are short, so abandoned work ends soon, and its cells are too many for it to finish first.
    const char *text = "order x < y < z < u < v; x^2+y^2+z^2-2^70; x*y*z-2^70*x-1; (x-y)^3-z^2+x*z+5;"
                       "z^3-x*y+y*z; (u-x)*(u-y)*(u-z)*(u-1); (v-x)*(v-y)*(v-z)*(v-u);";
    cylcad_problem *problem = cylcad_problem_parse(text, NULL);
    cylcad_job *job = cylcad_problem_decompose_start(problem, job_options);
    EQUAL(cylcad_job_wait(job, round % 5), 0);
    OK(cylcad_job_cancel(job));
    EQUAL(cylcad_job_status(job), CYLCAD_ERROR_CANCELLED);
    OK(cylcad_job_free(job));
    OK(cylcad_problem_free(problem));
}

static void cancelled_jobs(void) {
    job_options = OPTIONS("threads", "1");
    no_growth(1000, 8000, start_and_cancel);
    // Thread pools free some of their memory late, so what is held wavers by tens of kilobytes.
    // A pool that leaked would cost kilobytes in each cycle.
    OK(cylcad_options_set(job_options, "threads", "2"));
    no_growth(1000, 200000, start_and_cancel);
    OK(cylcad_options_free(job_options));
}

// Control is back within 100 ms. The least of some tries counts, since the machine may be busy.
static void deadline(void) {
    cylcad_problem *problem = cylcad_problem_parse(ENDLESS, NULL);
    cylcad_options *options = OPTIONS("timeout", "0.5", "threads", "1");
    double late = 1e9;
    for (int attempt = 0; attempt < 4 && late > 0.1; attempt++) {
        double start = now();
        CHECK(!cylcad_problem_decompose(problem, options));
        late = now() - start - 0.5;
        EQUAL(cylcad_error_status(), CYLCAD_ERROR_TIMEOUT);
        CHECK(strstr(cylcad_error_message(), "during"));
    }
    printf("back %.1f ms after the deadline\n", late * 1000);
    CHECK(0 <= late && late <= 0.1);
    works();
    double start = now();
    settle();
    printf("abandoned work ended within %.2f s\n", now() - start);
    OK(cylcad_options_free(options));
    OK(cylcad_problem_free(problem));
}

static void signals(void) {
    works();
    for (int number = 1; number < 32; number++) {
        struct sigaction action;
        EQUAL(sigaction(number, NULL, &action), 0);
        CHECK(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN);
    }

    // A signal that the host blocks stays pending. Were it open on a library thread, it would be fatal.
    cylcad_problem *endless = cylcad_problem_parse(ENDLESS, NULL);
    cylcad_job *job = cylcad_problem_decompose_start(endless, NULL);
    EQUAL(cylcad_job_wait(job, 50), 0);
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    pthread_sigmask(SIG_BLOCK, &interrupt, NULL);
    kill(getpid(), SIGINT);
    usleep(50000);
    EQUAL(sigwaitinfo(&interrupt, NULL), SIGINT);
    OK(cylcad_job_free(job));
    OK(cylcad_problem_free(endless));
}

// The reader of a pipe goes away: that is an error, and not SIGPIPE.
static void closed_pipe(void) {
    EQUAL(mkfifo("pipe", 0600), 0);
    cylcad_decomposition *cad = decompose(CIRCLE_HYPERBOLA, OPTIONS("invariance", "sign"));
    cylcad_options *long_numbers = OPTIONS("digits", "5000");
    cylcad_job *job = cylcad_decomposition_write_start(cad, "json", "pipe", long_numbers);
    FILE *reader = fopen("pipe", "r");
    EQUAL(fgetc(reader), '{');
    fclose(reader);
    EQUAL(cylcad_job_status(job), CYLCAD_ERROR_IO);
    OK(cylcad_job_free(job));
    OK(cylcad_options_free(long_numbers));
    OK(cylcad_decomposition_free(cad));
}

static void works_here_and_in_a_child(void) {
    works();
    in_child(works);
}

// The process ends while a job runs, and calls the library and forks in an exit handler.
static void at_exit(void) {
    works_here_and_in_a_child();
    atexit(works_here_and_in_a_child);
    CHECK(cylcad_problem_decompose_start(cylcad_problem_parse(ENDLESS, NULL), NULL));
    exit(0);
}

int main(int count, char **arguments) {
    const struct {
        const char *name;
        void (*run)(void);
    } cases[] = {{"threads", threads},   {"small_stack", small_stack}, {"forks", forks},
                 {"rounding", rounding}, {"cycles", cycles},           {"cancelled_jobs", cancelled_jobs},
                 {"deadline", deadline}, {"signals", signals},         {"at_exit", at_exit},
                 {"closed_pipe", closed_pipe}, {"fork_in_use", fork_in_use}};
    for (size_t i = 0; count == 2 && i < COUNT(cases); i++) {
        if (strcmp(arguments[1], cases[i].name) == 0) {
            cases[i].run();
            EQUAL(cylcad_handle_count(), 0);
            return 0;
        }
    }
    fputs("no such case\n", stderr);
    return 2;
}

/* How the examples handle a status. */
#ifndef OR_EXIT_H
#define OR_EXIT_H

#include <stdio.h>
#include <stdlib.h>
#include <tristim.h>

static inline void or_exit(tristim_status status) {
    if (status != TRISTIM_OK) {
        fprintf(stderr, "%s\n", tristim_status_message(status));
        exit(1);
    }
}

static inline void print_flags(tristim_flags flags) {
    for (; flags != 0; flags &= flags - 1) printf("  Note: %s\n", tristim_flag_message(flags));
}

#endif

/* Bytes in memory, and their way through pipes and sockets. */
#ifndef HYPOLOC_STREAMS_H
#define HYPOLOC_STREAMS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

/* hypoloc's exit statuses. */
enum { STATUS_DONE = 0, STATUS_BAD_INPUT = 2, STATUS_FAILED = 3 };

typedef struct {
    char *data;
    size_t size;
    size_t capacity;
} Bytes;

/* Ends the process with a message in hypoloc's form. */
noreturn void fail(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The seconds that an environment variable states, or else the default. */
double seconds_from(const char *variable, double default_s);

/* Makes room for that many more bytes. */
void reserve(Bytes *bytes, size_t more);

void append(Bytes *bytes, const void *data, size_t size);

/* On failure errno has the cause. */
bool write_all(int descriptor, const void *data, size_t size);

/* On failure errno has the cause, or is 0 if the stream ended early. */
bool read_all(int descriptor, void *data, size_t size);

/* Leaves the writing to a child that holds no other descriptor, so that this process need not wait for the reader. */
bool write_detached(int descriptor, Bytes bytes);

/* Closes all descriptors from `first` on. */
void close_from(int first);

#endif

#include "streams.h"

#include <dirent.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const double LONGEST_S = 1e6;

void fail(int status, const char *format, ...) {
    va_list values;
    va_start(values, format);
    fputs("hypoloc: error: ", stderr);
    vfprintf(stderr, format, values);
    fputc('\n', stderr);
    va_end(values);
    exit(status);
}

double seconds_from(const char *variable, double default_s) {
    const char *text = getenv(variable);
    if (text == NULL || *text == '\0') {
        return default_s;
    }
    char *rest;
    double seconds = strtod(text, &rest);
    if (*rest != '\0' || !(seconds >= 0.01 && seconds <= LONGEST_S)) {
        fail(STATUS_BAD_INPUT, "%s is \"%s\"; expected seconds from 0.01 to %.0f", variable, text, LONGEST_S);
    }
    return seconds;
}

void reserve(Bytes *bytes, size_t more) {
    if (bytes->data == NULL || bytes->capacity - bytes->size < more) {
        bytes->capacity = 2 * bytes->size + more + 1;
        bytes->data = realloc(bytes->data, bytes->capacity);
        if (bytes->data == NULL) {
            fail(STATUS_FAILED, "out of memory");
        }
    }
}

void append(Bytes *bytes, const void *data, size_t size) {
    reserve(bytes, size);
    memcpy(bytes->data + bytes->size, data, size);
    bytes->size += size;
}

bool write_all(int descriptor, const void *data, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t count = write(descriptor, (const char *)data + done, size - done);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}

bool read_all(int descriptor, void *data, size_t size) {
    for (size_t done = 0; done < size;) {
        errno = 0;
        ssize_t count = read(descriptor, (char *)data + done, size - done);
        if (count <= 0 && errno != EINTR) {
            return false;
        }
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}

bool write_detached(int descriptor, Bytes bytes) {
    pid_t child = fork();
    if (child == 0) {
        dup2(descriptor, 0);
        close_from(1);
        _exit(write_all(0, bytes.data, bytes.size) ? STATUS_DONE : STATUS_FAILED);
    }
    return child > 0;
}

void close_from(int first) {
    /* The limit on descriptors may be a billion, so those that are open are looked up. */
    int last = 1023;
    DIR *open_ones = opendir("/dev/fd");
    if (open_ones != NULL) {
        for (struct dirent *entry; (entry = readdir(open_ones)) != NULL;) {
            int descriptor = atoi(entry->d_name);
            last = descriptor > last ? descriptor : last;
        }
        closedir(open_ones);
    }
    for (int descriptor = first; descriptor <= last; descriptor++) {
        close(descriptor);
    }
}

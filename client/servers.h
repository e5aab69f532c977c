/*
 * Finds, starts and ends this user's servers.
 *
 * Each has NAME.socket and NAME.server in the user's private folder. It holds a lock on the second for as long as it lives,
 * so the kernel tells which process it is, and no process is ever signalled by a stale ID. Clients change the folder one
 * at a time, under a lock on the file "lock".
 */
#ifndef HYPOLOC_SERVERS_H
#define HYPOLOC_SERVERS_H

#include <stdbool.h>

typedef struct {
    int socket;
    /* NAME.server */
    int record;
} Connection;

/* Starts a server if none fits. Reading and writing give up after `timeout_s`. False if the call must do without. */
bool connect_to_server(const char *home, const char *launcher, double timeout_s, Connection *connection);

/* Records that the server has got past its start. */
void mark_started(Connection connection);

/* Ends a server that gave no sign of life, unless it may still be starting on a busy machine. */
void end_stuck_server(Connection connection);

/* Ends all, waits until they are gone, and returns their number. */
int stop_servers(double timeout_s);

#endif

#include "web/clients.h"

#include "base/process/job_queue.h"

#include <errno.h>
#include <sys/socket.h>
#include <unistd.h>

enum { LEAST_BYTES_A_SECOND = 16 << 10, LINGER_SECONDS = 5 };

void clients_init(Arena *arena, Clients *clients, size_t most, size_t seconds)
{
    *clients = (Clients){.places = NEW_ARRAY(arena, Client, most), .most = most, .patience = (double)seconds};
    for (size_t i = 0; i < most; i++)
        clients->places[i].socket = -1;
    for (size_t i = 0; i < MOST_LINGERING; i++)
        clients->lingering[i].socket = -1;
}

static Client *free_place(Client *places, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (places[i].socket < 0)
            return &places[i];
    return NULL;
}

/* Closing a socket with unread bytes resets it, and the client then loses the reply that says what was wrong. So
 * what it still sends is thrown away for a short while. This takes the socket over. */
static void linger(Clients *clients, int socket)
{
    Client *place = free_place(clients->lingering, MOST_LINGERING);
    shutdown(socket, SHUT_WR);
    if (place)
        *place = (Client){.socket = socket, .deadline = job_clock() + LINGER_SECONDS};
    else
        close(socket);
}

static void say(int socket, Bytes reply)
{
    send(socket, reply.data, reply.size, MSG_NOSIGNAL | MSG_DONTWAIT);
}

bool clients_admit(Clients *clients, int socket)
{
    if (clients->count < clients->most)
        return true;
    say(socket, clients->too_many);
    linger(clients, socket);
    return false;
}

Client *clients_add(Clients *clients, int socket)
{
    Client *client = free_place(clients->places, clients->most);
    if (client) {
        *client = (Client){.socket = socket, .deadline = job_clock() + clients->patience, .owed_reply = true};
        clients->count++;
    }
    return client;
}

void clients_remove(Clients *clients, Client *client)
{
    const int copy = client->unread ? dup(client->socket) : -1;
    if (copy >= 0)
        linger(clients, copy);
    client->socket = -1;
    clients->count--;
}

void client_refuse(Client *client, Bytes reply)
{
    say(client->socket, reply);
    client->unread = true;
}

void client_await_request(const Clients *clients, Client *client)
{
    client->deadline = job_clock() + clients->patience;
    client->owed_reply = false; /* a browser keeps idle connections, and expects them to end in silence */
}

void client_await_body(const Clients *clients, Client *client)
{
    client->began = job_clock();
    client->bytes = 0;
    client->deadline = client->began + clients->patience;
    client->owed_reply = true;
}

void client_sent(const Clients *clients, Client *client, size_t bytes)
{
    client->bytes += bytes;
    const double now = job_clock(), earned = client->began + (double)client->bytes / LEAST_BYTES_A_SECOND;
    client->deadline = (earned < now ? earned : now) + clients->patience;
}

void client_await_nothing(Client *client)
{
    client->deadline = 0;
}

void client_await_reading(const Clients *clients, Client *client, size_t bytes)
{
    client->deadline = job_clock() + clients->patience + (double)bytes / LEAST_BYTES_A_SECOND;
    client->owed_reply = false;
}

bool clients_watch(const Clients *clients, struct pollfd *entries)
{
    bool any = clients->count > 0;
    for (size_t i = 0; i < MOST_LINGERING; i++) {
        entries[i] = (struct pollfd){clients->lingering[i].socket, POLLIN, 0};
        any = any || entries[i].fd >= 0;
    }
    return any;
}

static void drain(Client *client, double now)
{
    char unwanted[128 << 10];
    const ssize_t got = recv(client->socket, unwanted, sizeof unwanted, MSG_DONTWAIT);
    if (!got || (got < 0 && errno != EAGAIN) || now > client->deadline) {
        close(client->socket);
        client->socket = -1;
    }
}

void clients_step(Clients *clients)
{
    const double now = job_clock();
    for (Client *client = clients->places; client < clients->places + clients->most; client++)
        if (client->socket >= 0 && client->deadline > 0 && now > client->deadline) {
            if (client->owed_reply)
                say(client->socket, clients->too_slow);
            shutdown(client->socket, SHUT_RDWR); /* libmicrohttpd then finds it ended, and cleans up */
            client->deadline = 0;
        }
    for (size_t i = 0; i < MOST_LINGERING; i++)
        if (clients->lingering[i].socket >= 0)
            drain(&clients->lingering[i], now);
}

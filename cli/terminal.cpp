#include "terminal.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <string>
#include <system_error>
#include <thread>
#include <tuple>

namespace kecore::cli {
namespace {

constexpr std::string_view erase_line = "\r\033[K";

// A stop takes a lock and runs callbacks, which a signal handler must not do. So the handler writes
// to a pipe, and a thread that waits at its other end requests the stop.
std::atomic<int> relay_pipe = -1;
std::atomic<bool> was_signalled = false;
std::stop_source interruption;

void on_interrupt(int /*signal*/) {
    if (was_signalled.exchange(true)) return;
    const int saved = errno;
    std::ignore = write(relay_pipe, "!", 1);
    errno = saved;
}

/// False if the system has no pipe or thread to spare.
bool start_relay() try {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) return false;
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    std::thread([from = ends[0], source = interruption]() mutable {
        char byte = 0;
        while (read(from, &byte, 1) < 0 && errno == EINTR) {
        }
        source.request_stop();
    }).detach();
    relay_pipe = ends[1];
    return true;
} catch (const std::system_error&) {
    return false;
}

/// The next file to be opened would take the number of a closed standard stream, and get its text.
/// So something that refuses reads or writes, as the closed stream would, holds that number.
void fill_closed_streams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) >= 0) continue;
        std::ignore = stream == STDIN_FILENO ? open("/dev/null", O_WRONLY) : open("/", O_RDONLY);
    }
}

void write_error(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace

void tell(std::string_view message) {
    write_error("kecore: " + std::string(message) + "\n");
}

ProgressCallback ProgressLine::callback() {
    if (isatty(STDERR_FILENO) == 0) return {};
    return [this](const Progress& progress) {
        const auto elapsed = std::chrono::steady_clock::now() - start_;
        const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(elapsed).count();
        if (seconds < 1) return;
        std::string line = std::string(erase_line).append(progress.stage);
        if (progress.total != 0)
            line += " " + std::to_string(100 * progress.done / progress.total) + "%";
        write_error(line + " (" + std::to_string(seconds) + " s)");
        shown_ = true;
    };
}

void ProgressLine::clear() {
    if (shown_) write_error(erase_line);
    shown_ = false;
}

InterruptGuard::InterruptGuard() {
    static const bool has_relay = start_relay();
    if (has_relay) std::signal(SIGINT, on_interrupt);
}

InterruptGuard::~InterruptGuard() {
    // After one Ctrl-C, an impatient second must not cost the partial answer.
    if (!was_signalled) std::signal(SIGINT, SIG_DFL);
}

std::stop_token InterruptGuard::token() {
    return interruption.get_token();
}

ExitStatus run_guarded(const std::function<ExitStatus()>& command) {
    fill_closed_streams();
    // A failed write must come back as an error, so that it gets its status.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return command();
    } catch (const Interrupted&) {
        tell("interrupted");
        return interrupted;
    } catch (const std::bad_alloc&) {
        tell("error: the graph does not fit the memory that this process may use");
    } catch (const std::system_error& error) {
        // A reader such as `head` that has seen enough needs no message.
        if (error.code() != std::errc::broken_pipe) tell(std::string("error: ") + error.what());
    } catch (const std::exception& error) {
        tell(std::string("error: ") + error.what());
    }
    return failed;
}

}  // namespace kecore::cli

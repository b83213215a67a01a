#include "report/pictures/picture.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <memory>
#include <system_error>

#ifdef __APPLE__
#include <crt_externs.h>
#define environ (*_NSGetEnviron())
#else
extern "C" char** environ;  // POSIX leaves it to the program to declare.
#endif

namespace kecore::report {
namespace {

struct Closer {
    void operator()(FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<FILE, Closer>;

/// Files rather than pipes, so that neither process can wait for the other.
File temporary_file(std::string_view content) {
    const File first(std::tmpfile());
    // In a host that has closed a standard stream, the first may have taken its number.
    File file(first ? fdopen(fcntl(fileno(first.get()), F_DUPFD_CLOEXEC, STDERR_FILENO + 1), "r+")
                    : nullptr);
    if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
        std::fseek(file.get(), 0, SEEK_SET) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot write a temporary file");
    }
    return file;
}

/// Whether it succeeded.
bool run_dot(std::string option, FILE* input, FILE* output) {
    std::string program = "dot";
    const std::array<char*, 3> words{program.data(), option.data(), nullptr};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
    pid_t child = 0;
    const int error = posix_spawnp(&child, words[0], &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::runtime_error(
            "cannot run Graphviz's dot; install graphviz, or write a .dot file");
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0;
}

}  // namespace

std::string render(std::string_view dot, const std::string& format) {
    const File input = temporary_file(dot);
    const File output = temporary_file("");
    if (!run_dot("-T" + format, input.get(), output.get())) {
        const bool has_layout = run_dot("-Kneato", temporary_file("").get(), output.get());
        throw std::runtime_error(
            has_layout ? "Graphviz could not draw the graph"
                       : "Graphviz lacks its neato layout; install libgvplugin-neato-layout8 "
                         "(Debian, Ubuntu), or write a .dot file");
    }
    if (std::fseek(output.get(), 0, SEEK_SET) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot read a temporary file");
    std::string image;
    std::array<char, 4096> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), output.get())) {
        image.append(block.data(), count);
    }
    return image;
}

}  // namespace kecore::report

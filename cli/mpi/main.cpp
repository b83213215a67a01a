#include <algorithm>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "mpi/commands.hpp"
#include "mpi/messages.hpp"

namespace kecore::cli::mpi {
namespace {

constexpr const char* usage = R"(Usage: mpirun -n RANKS kecore-mpi core FILE [OPTIONS]
       mpirun -n RANKS kecore-mpi cliques FILE [OPTIONS]
       mpirun -n RANKS kecore-mpi scan FILE... [OPTIONS]

  core     The search, with its components, branches and open vertices dealt out over the ranks;
           on a König-Egerváry graph, or with --algorithm, the vertices of the paper's algorithm
  cliques  The search for cliques, with its branches dealt out likewise
  scan     The totals of `kecore scan --count`, or the rows of --fields, with the files dealt
           out over the ranks

The options are those of the same commands of `kecore`. --threads is for each rank.)";

/// glibc raises these limits by itself only in a process that has freed large blocks, as by reading
/// a file. The other ranks would give their scratch back after each task, and fault it in again.
void keep_freed_memory() {
#ifdef __GLIBC__
    constexpr int largest_kept_block = 32 << 20;
    mallopt(M_MMAP_THRESHOLD, largest_kept_block);
    mallopt(M_TRIM_THRESHOLD, 2 * largest_kept_block);
#endif
}

/// As for kecore, less what cannot be spread over ranks.
std::optional<Arguments> parse(const std::vector<std::string>& words) {
    if (words.empty()) throw std::invalid_argument(std::string("a command is needed\n\n") + usage);
    if (words.front() == "-h" || words.front() == "--help") {
        std::cout << usage << "\n";
        return std::nullopt;
    }
    std::optional<Arguments> arguments = parse_arguments(words);
    if (!arguments) return arguments;
    if (arguments->command != "core" && arguments->command != "cliques" &&
        arguments->command != "scan") {
        throw std::invalid_argument("only core, cliques and scan run on ranks; use `kecore " +
                                    arguments->command + "`");
    }
    if (arguments->solving.critical) {
        throw std::invalid_argument("ker, nucleus and diadem do not run on ranks; use `kecore`");
    }
    if (std::ranges::count(arguments->files, "-") != 0) {
        throw std::invalid_argument("scan needs files that every rank can open");
    }
    if (arguments->command == "scan") {
        arguments->count = arguments->fields.empty();
        // A mistake in the expression or the fields is then told once.
        std::ignore = scan_request(*arguments);
    }
    return arguments;
}

ExitStatus run(const std::vector<std::string>& words) {
    // The root goes first, so that help and complaints are printed once.
    std::optional<Arguments> arguments;
    if (own_rank() == root) arguments = parse(words);
    bool has_work = arguments.has_value();
    broadcast_bytes(std::as_writable_bytes(std::span(&has_work, 1)));
    if (!has_work) return answered;
    if (own_rank() != root) arguments = parse(words);
    return arguments->command == "scan" ? run_scan_on_ranks(*arguments)
                                        : run_core_on_ranks(*arguments);
}

}  // namespace
}  // namespace kecore::cli::mpi

int main(int argc, char** argv) {
    using namespace kecore::cli;
    mpi::keep_freed_memory();
    return run_guarded([&] {
        const mpi::Session session;
        const ExitStatus status = run_guarded([&] { return mpi::run({argv + 1, argv + argc}); });
        // The other ranks would wait for this one forever.
        const bool broke_off = status == failed || status == interrupted;
        if (broke_off && mpi::rank_count() > 1) mpi::abort_job(status);
        return status;
    });
}

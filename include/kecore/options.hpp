#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "kecore/graph.hpp"

namespace kecore {

enum class Matcher {
    automatic,        ///< Greedy start and forest search, finished by Micali-Vazirani if need be.
    micali_vazirani,  ///< Micali-Vazirani alone, from the empty matching.
};

enum class Algorithm {
    automatic,  ///< The fast path, for any graph.
    a,          ///< Levit and Mandrescu's algorithm for König-Egerváry graphs.
    b,          ///< Theirs for bipartite graphs.
    c,          ///< Theirs for König-Egerváry graphs with a perfect matching.
};

/// Of which sets the largest, or the heaviest, are sought.
enum class Sets { independent, cliques };

struct Progress {
    std::string_view stage;  ///< For a person to read; the wording may change.
    std::size_t done = 0;
    std::size_t total = 0;  ///< 0 where it is unknown.
};

/// Called about ten times a second during long work, from any thread but never from two at once.
using ProgressCallback = std::function<void(const Progress&)>;

struct Options {
    /// 0 for all that the process may use.
    unsigned threads = 0;
    Matcher matcher = Matcher::automatic;
    Algorithm algorithm = Algorithm::automatic;
    /// Whether `analyze` also finds ker, nucleus and diadem.
    bool critical = false;
    /// Ends the search on a graph that is not König-Egerváry, and with weights also the flow on one
    /// that is not bipartite. Counted from the start of the call.
    std::optional<std::chrono::duration<double>> time_limit;
    /// A stop gives a partial answer where there is one, and throws Interrupted before that.
    std::stop_token stop;
    ProgressCallback progress;
    /// Whether `analyze` and `cliques` also count the optima. The time limit applies to that.
    bool count = false;

    /// The answer is about the sets that hold all of `include` and none of `exclude`. Every call
    /// throws std::invalid_argument if there is no such set.
    std::vector<Vertex> include;
    std::vector<Vertex> exclude;
    /// Whether `analyze` and `cliques` also find each vertex's loss. The time limit applies to
    /// that.
    bool losses = false;
    /// Lists with a number for each vertex. The optimum that is given has the greatest sum of the
    /// first list, and each later list breaks the ties that remain. The absolute values of a list
    /// may add up to max_total_weight.
    std::vector<std::vector<Weight>> prefer;
    /// Whether the last ties go to the set whose sorted names come first.
    bool canonical = false;
    /// The names for that, which are compared by their bytes, and for errors. Without it the
    /// vertices go by their numbers.
    std::function<std::string(Vertex)> name_of;
};

/// A stop was requested before there was anything to report.
class Interrupted : public std::runtime_error {
public:
    Interrupted() : std::runtime_error("interrupted") {}
};

}  // namespace kecore

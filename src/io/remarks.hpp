#pragma once

// What a reader tells its caller, and the one rule by which a doubt ends in an answer, a warning
// or a refusal.

#include <string>
#include <string_view>
#include <vector>

namespace kecore::io {

/// How another reading of the input compares with the usual one.
enum class Likeness {
    none,      ///< The usual one is taken.
    possible,  ///< The usual one is taken, with a warning.
    even,      ///< The input is refused.
    likely,    ///< The other is taken, with a warning.
    certain,   ///< The other is taken, with a note.
};

struct Reading {
    /// As in "an edge list".
    std::string what;
    /// The option that forces it.
    std::string option;
};

struct Remarks {
    /// What is routine.
    std::vector<std::string> notes;
    /// Where another reading would change the graph.
    std::vector<std::string> warnings;

    void note(std::string sentence) { notes.push_back(std::move(sentence)); }
    void warn(std::string sentence) { warnings.push_back(std::move(sentence)); }

    /// Whether to read `subject`, such as "line 1", as `other`. Throws Malformed if it is even.
    bool prefer(Likeness likeness, std::string subject, const Reading& other, const Reading& usual);
};

}  // namespace kecore::io

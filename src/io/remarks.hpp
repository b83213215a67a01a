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

/// Two clauses, without a capital or a full stop, so that they fit an error as well as a warning.
struct Doubt {
    /// What was seen or assumed.
    std::string finding;
    /// How the user settles it.
    std::string remedy;
};

class Remarks {
public:
    /// For what is routine, and leaves no doubt.
    void note(std::string sentence) { notes_.push_back(std::move(sentence)); }

    /// The only way to a warning. Returns whether to take the other reading, and throws Malformed
    /// if the two are even.
    bool settle(Likeness likeness, const Doubt& doubt);
    /// The same, for the doubt whether to read `subject`, such as "line 1", as `other`.
    bool prefer(Likeness likeness, const std::string& subject, const Reading& other,
                const Reading& usual);

    /// Adds those of another input.
    void append(const Remarks& more);

    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    std::vector<std::string> notes_;
    std::vector<std::string> warnings_;
};

[[nodiscard]] constexpr Likeness possible_if(bool holds) {
    return holds ? Likeness::possible : Likeness::none;
}

}  // namespace kecore::io

#include "io/remarks.hpp"

#include <cctype>

#include "io/messages.hpp"

namespace kecore::io {

bool Remarks::settle(Likeness likeness, const Doubt& doubt) {
    if (likeness == Likeness::none) return false;
    std::string sentence = doubt.finding + "; " + doubt.remedy;
    if (likeness == Likeness::even) throw Malformed(sentence);
    sentence.front() = static_cast<char>(std::toupper(sentence.front()));
    (likeness == Likeness::certain ? notes_ : warnings_).push_back(sentence + '.');
    return likeness > Likeness::even;
}

bool Remarks::prefer(Likeness likeness, const std::string& subject, const Reading& other,
                     const Reading& usual) {
    if (likeness == Likeness::even) {
        return settle(likeness, {subject + " could be " + other.what + " or " + usual.what,
                                 "give " + other.option + " or " + usual.option});
    }
    const Reading& taken = likeness > Likeness::even ? other : usual;
    const Reading& left = likeness > Likeness::even ? usual : other;
    return settle(likeness, {subject + " was read as " + taken.what,
                             "if it is " + left.what + ", give " + left.option});
}

void Remarks::append(const Remarks& more) {
    notes_.insert(notes_.end(), more.notes_.begin(), more.notes_.end());
    warnings_.insert(warnings_.end(), more.warnings_.begin(), more.warnings_.end());
}

}  // namespace kecore::io

#include "io/remarks.hpp"

#include <cctype>

#include "io/messages.hpp"

namespace kecore::io {

bool Remarks::prefer(Likeness likeness, std::string subject, const Reading& other,
                     const Reading& usual) {
    if (likeness == Likeness::none) return false;
    if (likeness == Likeness::even) {
        throw Malformed(subject + " could be " + other.what + " or " + usual.what + "; give " +
                        other.option + " or " + usual.option);
    }
    const bool preferred = likeness > Likeness::even;
    const Reading& taken = preferred ? other : usual;
    const Reading& left = preferred ? usual : other;
    subject.front() = static_cast<char>(std::toupper(subject.front()));
    (likeness == Likeness::certain ? notes : warnings)
        .push_back(subject + " was read as " + taken.what + "; if it is " + left.what + ", give " +
                   left.option + '.');
    return preferred;
}

}  // namespace kecore::io

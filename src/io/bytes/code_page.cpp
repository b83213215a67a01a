#include "io/bytes/code_page.hpp"

#include <iconv.h>

#include <cerrno>
#include <cstdint>

#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

class Transcoder {
public:
    Transcoder(ByteSource below, const std::string& encoding)
        : below_(std::move(below)), encoding_(encoding) {
        // Python writes "latin-1" and "mac_roman" where iconv has no punctuation.
        std::string bare = encoding;
        std::erase_if(bare, [](char byte) { return byte == '-' || byte == '_'; });
        if (lowercase(bare) == "utf8sig") bare = "UTF-8";
        if (lowercase(bare) == "macroman") bare = "MACINTOSH";
        // A suffix such as //IGNORE would drop characters.
        if (bare.empty() || bare.find('/') != bare.npos || !(open(encoding) || open(bare))) {
            throw Malformed("the encoding " + excerpt(encoding) +
                            " is unknown; --encoding takes those that `iconv -l` lists");
        }
    }
    ~Transcoder() { iconv_close(handle_); }
    Transcoder(const Transcoder&) = delete;
    Transcoder& operator=(const Transcoder&) = delete;

    std::size_t read(std::span<char> buffer) {
        while (unread_.empty() && !ended_) convert_block();
        const std::size_t count = unread_.copy(buffer.data(), buffer.size());
        unread_.remove_prefix(count);
        return count;
    }

private:
    static constexpr std::size_t block_size = std::size_t{1} << 14;

    bool open(const std::string& encoding) {
        handle_ = iconv_open("UTF-8", encoding.c_str());
        return reinterpret_cast<std::intptr_t>(handle_) != -1;
    }

    void convert_block() {
        const std::size_t carried = input_.size();
        input_.resize(std::max(carried, block_size));
        if (carried < block_size)
            input_.resize(carried + below_.read(std::span(input_).subspan(carried)));
        ended_ = input_.empty();
        char* from = input_.data();
        char* to = output_.data();
        std::size_t left = input_.size();
        std::size_t room = output_.size();
        // With no input, iconv gives up a letter that it held back for an accent.
        const bool failed = iconv(handle_, ended_ ? nullptr : &from, &left, &to, &room) == SIZE_MAX;
        const bool stuck =
            errno == EILSEQ || (errno == EINVAL && left == carried && left == input_.size());
        unread_ = {output_.data(), output_.size() - room};
        line_ += std::ranges::count(unread_, '\n');
        if (failed && stuck) {
            throw Malformed("line " + std::to_string(line_) + " is not " + abridged(encoding_) +
                            "; --encoding names another code page");
        }
        input_.erase(0, input_.size() - left);
    }

    ByteSource below_;
    std::string encoding_;
    iconv_t handle_ = nullptr;
    std::string input_;
    std::string output_ = std::string(4 * block_size, '\0');
    std::string_view unread_;
    std::size_t line_ = 1;
    bool ended_ = false;
};

}  // namespace

std::string declared_encoding(ByteSource& bytes) {
    std::string_view head = without_leading_space(bytes.peek(256));
    if (!head.starts_with("<?xml")) return {};
    head = head.substr(0, head.find("?>"));
    const std::size_t quote = head.find_first_of("\"'", head.find("encoding"));
    if (quote == head.npos) return {};
    head.remove_prefix(quote + 1);
    const std::string name = lowercase(head.substr(0, head.find_first_of("\"'")));
    // These bytes are narrow, so a declaration of UTF-16 has outlived a conversion.
    return name.starts_with("utf") || name.ends_with("ascii") ? "" : name;
}

ByteSource transcoded(ByteSource bytes, const std::string& encoding) {
    return ByteSource(reading_with<Transcoder>(std::move(bytes), encoding));
}

}  // namespace kecore::io

// Through zlib rather than libarchive, whose gzip filter does not check the sums.

#include "io/bytes/unpack.hpp"
#include "io/messages.hpp"

#ifdef KECORE_HAS_ZLIB

#include <zlib.h>

#include <algorithm>
#include <array>

namespace kecore::io {
namespace {

class GzipReader {
public:
    explicit GzipReader(ByteSource below) : below_(std::move(below)) {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    }
    ~GzipReader() { inflateEnd(&stream_); }
    GzipReader(const GzipReader&) = delete;
    GzipReader& operator=(const GzipReader&) = delete;

    std::size_t read(std::span<char> buffer) {
        const auto room = static_cast<uInt>(std::min<std::size_t>(buffer.size(), 1U << 30));
        stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream_.avail_out = room;
        while (stream_.avail_out == room) {
            if (stream_.avail_in == 0 && !refill()) {
                if (between_members_) return 0;
                throw Malformed("the gzip stream is truncated");
            }
            if (between_members_ && *stream_.next_in == 0) {  // Padding, as on tapes.
                ++stream_.next_in;
                --stream_.avail_in;
            } else {
                inflate_some();
            }
        }
        return room - stream_.avail_out;
    }

private:
    bool refill() {
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<uInt>(below_.read(input_));
        return stream_.avail_in != 0;
    }

    void inflate_some() {
        const int status = inflate(&stream_, Z_NO_FLUSH);
        if (status == Z_MEM_ERROR) throw std::bad_alloc();
        between_members_ = status == Z_STREAM_END;
        if (between_members_) {
            inflateReset(&stream_);
        } else if (status != Z_OK) {
            throw Malformed(std::string("the gzip stream is damaged: ") +
                            (stream_.msg != nullptr ? stream_.msg : zError(status)));
        }
    }

    ByteSource below_;
    z_stream stream_{};
    bool between_members_ = false;
    std::array<char, std::size_t{1} << 16> input_;
};

}  // namespace

ByteSource open_gzip(ByteSource bytes) {
    return ByteSource(reading_with<GzipReader>(std::move(bytes)));
}

}  // namespace kecore::io

#else

kecore::io::ByteSource kecore::io::open_gzip(ByteSource /*bytes*/) {
    throw Malformed(missing_library("gzip", "zlib1g-dev"));
}

#endif

#include "tests/fuzz/workbook_parts.h"

#include <zip.h>

#include <algorithm>
#include <cstdio>

namespace steadyplan {

std::string zipParts(const std::string& parts) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* zip = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (std::size_t from = parts.find("@@ "); from < parts.size();) {
        const std::size_t to = std::min(parts.find("@@ ", from + 3), parts.size());
        const std::size_t body = std::min(parts.find('\n', from), to - 1) + 1;
        zip_source_t* part = zip_source_buffer(zip, parts.data() + body, to - body, 0);
        const zip_int64_t index =
            zip_file_add(zip, parts.substr(from + 3, std::min<std::size_t>(body - from - 4, 99)).c_str(), part, 0);
        index < 0 ? zip_source_free(part) : static_cast<void>(zip_set_file_compression(zip, index, ZIP_CM_STORE, 0));
        from = to;
    }
    if (zip_close(zip) != 0) zip_discard(zip);
    std::string bytes(parts.size() * 30 + 1000, '\0');
    bytes.resize(zip_source_open(memory) == 0
                     ? std::max<zip_int64_t>(0, zip_source_read(memory, bytes.data(), bytes.size()))
                     : 0);
    zip_source_free(memory);
    return bytes;
}

}  // namespace steadyplan

#include "core/io/workbooks/encoding_guess.h"

#include <QByteArrayList>

#include <uchardet.h>

#include <algorithm>
#include <memory>

namespace orario::sheets {

QByteArray guessEncoding(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    constexpr qsizetype sampleLength = 200'000;
    const auto* const firstAccent =
        std::ranges::find_if(bytes, [](char byte) { return static_cast<unsigned char>(byte) > 0x7F; });
    const QByteArray sample = bytes.mid(bytes.lastIndexOf('\n', firstAccent - bytes.begin()) + 1, sampleLength);
    uchardet_handle_data(detector.get(), sample.constData(), static_cast<std::size_t>(sample.size()));
    uchardet_data_end(detector.get());
    const QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
    // A few accents are too little to tell Latin pages apart, so only those that spreadsheets write are believed.
    const bool isRareLatin =
        QByteArrayList{"iso-8859-1",  "iso-8859-3", "iso-8859-4", "iso-8859-10",       "iso-8859-15",
                       "iso-8859-16", "ibm852",     "ibm865",     "mac-centraleurope", "viscii"}
            .contains(name);
    return isRareLatin || name.isEmpty() || name == "utf-8" || name == "ascii" ? "windows-1252" : name;
}

} // namespace orario::sheets

#include "core/io/native/native_format.h"

#include "core/io/format_list.h"
#include "core/io/recognising.h"

namespace orario {

Format nativeFormat() {
    return {.extensions = {"orario"},
            .title = Text::later("Orario school"),
            .recognises =
                [](const QByteArray& bytes) {
                    const QString opening = openingText(bytes);
                    return opening.startsWith('{') && opening.contains(u"\"orario\"");
                },
            .read = fromBytes<readNative>,
            .write = wholeSchool<writeNative>};
}

} // namespace orario

#include "core/io/fet/fet_format.h"

#include "core/io/format_list.h"
#include "core/io/recognising.h"

namespace orario {

Format fetFormat() {
    return {.extensions = {"fet"},
            .title = Text::later("FET file"),
            .recognises = [](const QByteArray& bytes) { return xmlRootOf(bytes).toLower() == u"fet"; },
            .read = fromBytes<readFet>,
            .write = wholeSchool<writeFet>,
            .exportEntry = {{ExportEntry::Menu::File, Text::later("&Export to FET…"), "export"}}};
}

} // namespace orario

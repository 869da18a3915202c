#include "core/io/format_list.h"
#include "core/print/printout.h"

namespace orario {

Format pdfFormat() {
    return {.extensions = {"pdf"},
            .title = Text::later("PDF document"),
            .write = [](const School& school, const Destination& to) { return print::Printout(school, to.job).pdf(); },
            .preparation = Preparation::Pages,
            .exportEntry = {{ExportEntry::Menu::Timetable, Text::later("&PDF…"), "pdf"}}};
}

} // namespace orario

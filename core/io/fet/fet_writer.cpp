#include "core/io/fet/export.h"
#include "core/io/fet/fet_format.h"
#include "core/io/fet/lowering.h"
#include "core/language/text.h"
#include "core/model/lists.h"

namespace orario {

Written writeFet(const School& school) {
    Written written;
    const School plain = fet::lowered(school, written.omitted);
    const SchoolIndex index(plain);
    fet::XmlOut out(written.bytes, index);
    out.xml().writeStartDocument();
    out.element("fet", [&] {
        out.xml().writeAttribute("version", "6.8.5");
        out.put("Mode", QStringLiteral("Official"));
        fet::writeItems(out);
        fet::writeConstraints(out, written.omitted);
        if (std::ranges::count(plain.foreign, ForeignItem::Kind::SearchHint, &ForeignItem::kind) > 0)
            out.element("Timetable_Generation_Options_List", [&] { out.putForeign(ForeignItem::Kind::SearchHint); });
    });
    out.xml().writeEndDocument();
    if (out.xml().hasError())
        written.omitted.append(
            Text::tr("Control characters in names or comments are left out, since XML cannot hold them."));
    written.omitted.removeDuplicates();
    return written;
}

} // namespace orario

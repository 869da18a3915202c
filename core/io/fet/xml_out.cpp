#include "core/io/fet/xml_out.h"

#include "core/io/fet/xml_tree.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

namespace orario::fet {

void XmlOut::putForeign(const ForeignItem& item) {
    try {
        parseXml(item.xml).write(xml_);
    } catch (const SchoolError& error) {
        throw SchoolError(Text::tr("the imported %1").arg(item.name), error.message());
    }
}

void XmlOut::putForeign(ForeignItem::Kind kind) {
    for (const ForeignItem& item : index().school().foreign)
        if (item.kind == kind)
            putForeign(item);
}

} // namespace orario::fet

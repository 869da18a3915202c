#include "core/io/workbooks/cell_styles.h"

#include <array>

namespace orario::sheets {
namespace {

struct BuiltInFormats {
    int first = 0;
    int last = 0;
    QStringView code;
};

/// Files name these by number alone. Those that read alike here share a code; 27 to 36 and from 50 are East Asian.
constexpr auto builtInFormats = std::to_array<BuiltInFormats>({
    {1, 1, u"0"},           {2, 2, u"0.00"},       {3, 3, u"0"},         {4, 4, u"0.00"},         {9, 9, u"0%"},
    {10, 10, u"0.00%"},     {11, 11, u"0.00E+00"}, {12, 13, u"# ?/?"},   {14, 17, u"y-m-d"},      {18, 18, u"h:mm"},
    {19, 19, u"h:mm:ss"},   {20, 20, u"h:mm"},     {21, 21, u"h:mm:ss"}, {22, 22, u"y-m-d h:mm"}, {27, 31, u"y-m-d"},
    {32, 35, u"h:mm:ss"},   {36, 36, u"y-m-d"},    {37, 38, u"0"},       {39, 40, u"0.00"},       {45, 45, u"mm:ss"},
    {46, 46, u"[h]:mm:ss"}, {47, 47, u"mm:ss"},    {50, 58, u"y-m-d"},
});

} // namespace

CellStyles::CellStyles() {
    for (const auto& [first, last, code] : builtInFormats)
        for (int format = first; format <= last; ++format)
            defineFormat(format, code);
}

void CellStyles::defineFormat(int format, QStringView code) {
    constexpr int highestInExcel = 0xFFFF;
    if (format >= 0 && format <= highestInExcel)
        formats_.insert_or_assign(format, NumberFormat(code));
}

const NumberFormat& CellStyles::formatOf(int style) const {
    if (style < 0 || style >= std::ssize(formatOfStyle_))
        return general_;
    const auto found = formats_.find(formatOfStyle_[static_cast<std::size_t>(style)]);
    return found == formats_.end() ? general_ : found->second;
}

} // namespace orario::sheets

#include "core/io/fet/foreign_references.h"

#include "core/io/fet/xml_tree.h"
#include "core/model/school_index.h"

namespace orario::fet {
namespace {

class ReferenceUpdate {
public:
    ReferenceUpdate(const School& before, const School& after) : before_(&before), after_(after) {}

    /// False if the element, or one within it, refers to something that is gone.
    bool update(Element& element) const {
        if (!element.children.empty())
            return std::ranges::all_of(element.children, [&](Element& child) { return update(child); });
        const QString& name = element.name;
        if (name.endsWith(u"Activity_Id"))
            return after_.has(LessonId{element.text.toInt()});
        if (name == u"Teacher")
            return follow(element, before_->teachers);
        if (name == u"Students")
            return follow(element, before_->classes);
        if (name == u"Subject")
            return follow(element, before_->subjects);
        if (name.endsWith(u"Activity_Tag"))
            return follow(element, before_->tags);
        if (name == u"Room" || name.endsWith(u"_Room"))
            return follow(element, before_->rooms);
        if (name == u"Day")
            return follow(element, before_->week.days);
        return (name != u"Hour" && !name.startsWith(u"Interval_")) || follow(element, before_->week.periods);
    }

private:
    template <class Item>
    bool follow(Element& reference, const std::vector<Item>& old) const {
        const auto meant = std::ranges::find(old, reference.text, &Item::name);
        if (meant != old.end() && after_.has(meant->id))
            reference.text = after_[meant->id].name;
        return meant == old.end() || after_.has(meant->id);
    }

    const School* before_;
    SchoolIndex after_;
};

} // namespace

void updateForeignReferences(const School& before, School& after) {
    if (after.foreign.empty())
        return;
    const ReferenceUpdate references(before, after);
    std::vector<ForeignItem> kept;
    for (ForeignItem item : after.foreign) {
        if (Element root = parseXml(item.xml); references.update(root)) {
            item.xml = root.takeAsXml();
            kept.push_back(std::move(item));
        }
    }
    after.foreign = std::move(kept);
}

} // namespace orario::fet

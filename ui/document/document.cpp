#include "ui/document/document.h"

#include "core/io/fet/foreign_references.h"
#include "core/model/validation.h"

namespace orario::ui {

/// Holds the other version of those parts of the school that an edit changed.
class Document::Swap final : public QUndoCommand {
public:
    Swap(Document& document, School other, const QString& text)
        : QUndoCommand(text), document_(&document), other_(std::move(other)) {
        forEachPart([&](auto& current, auto& kept, std::size_t /*part*/) {
            differs_.push_back(current != kept);
            if (!differs_.back())
                kept = std::remove_reference_t<decltype(kept)>();
        });
    }

    void undo() override { redo(); }
    void redo() override {
        Q_EMIT document_->aboutToChange();
        forEachPart([&](auto& current, auto& kept, std::size_t part) {
            if (differs_[part])
                std::swap(current, kept);
        });
        document_->reindex();
        Q_EMIT document_->changed();
    }

private:
    /// Stops compiling if School gets another member.
    static auto partsOf(School& school) {
        auto& [name, comment, week, subjects, tags, features, buildings, rooms, teachers, classes, courses, wishes,
               rules, foreign, publishing, timetables] = school;
        return std::tie(name, comment, week, subjects, tags, features, buildings, rooms, teachers, classes, courses,
                        wishes, rules, foreign, publishing, timetables);
    }

    template <class Visit>
    void forEachPart(Visit visit) {
        const auto current = partsOf(document_->school_);
        const auto kept = partsOf(other_);
        [&]<std::size_t... Part>(std::index_sequence<Part...>) {
            (visit(std::get<Part>(current), std::get<Part>(kept), Part), ...);
        }(std::make_index_sequence<std::tuple_size_v<decltype(current)>>());
    }

    Document* document_;
    School other_;
    std::vector<bool> differs_;
};

const Assessment& Document::assessment() const {
    if (!assessment_)
        assessment_ = assess(school_);
    return *assessment_;
}

const Loads& Document::loads() const {
    if (!loads_)
        loads_ = loadsOf(index_);
    return *loads_;
}

void Document::reindex() {
    index_ = SchoolIndex(school_);
    assessment_.reset();
    loads_.reset();
}

void Document::install(School school, const QString& path, bool open) {
    Assessment first = assess(school);
    Q_EMIT aboutToChange();
    school_ = std::move(school);
    reindex();
    assessment_ = std::move(first);
    open_ = open;
    path_ = path;
    undoStack_.clear();
    Q_EMIT replaced();
    Q_EMIT changed();
    Q_EMIT pathChanged();
}

void Document::replace(School school, const QString& path) {
    install(std::move(school), path, true);
}

void Document::close() {
    install({}, {}, false);
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    Q_EMIT pathChanged();
}

School Document::edited(const std::function<void(School&)>& change) const {
    School copy = school_;
    change(copy);
    validate(copy);
    fet::updateForeignReferences(school_, copy);
    return copy;
}

void Document::edit(const QString& undoText, const std::function<void(School&)>& change) {
    if (School copy = edited(change); copy != school_)
        undoStack_.push(new Swap(*this, std::move(copy), undoText));
}

void Document::setTimetable(Timetable timetable, const QString& undoText) {
    edit(undoText, [&](School& school) { school.timetable() = std::move(timetable); });
}

} // namespace orario::ui

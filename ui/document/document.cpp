#include "ui/document/document.h"

#include "core/io/fet/foreign_references.h"
#include "core/model/validation.h"

#include <QScopedValueRollback>

namespace orario::ui {

class Document::Swap final : public QUndoCommand {
public:
    Swap(Document& document, Step step) : QUndoCommand(step.text), document_(&document), step_(std::move(step)) {}

    Swap(Document& document, School other, const QString& text) : Swap(document, {text, std::move(other)}) {
        forEachPart([&](auto& current, auto& kept, std::size_t /*part*/) {
            step_.differs.push_back(current != kept);
            if (!step_.differs.back())
                kept = std::remove_reference_t<decltype(kept)>();
        });
    }

    [[nodiscard]] const Step& step() const { return step_; }

    void undo() override { redo(); }
    void redo() override {
        if (document_->resuming_)
            return;
        Q_EMIT document_->aboutToChange();
        forEachPart([&](auto& current, auto& kept, std::size_t part) {
            if (step_.differs[part])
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
        const auto kept = partsOf(step_.other);
        [&]<std::size_t... Part>(std::index_sequence<Part...>) {
            (visit(std::get<Part>(current), std::get<Part>(kept), Part), ...);
        }(std::make_index_sequence<std::tuple_size_v<decltype(current)>>());
    }

    Document* document_;
    Step step_;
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

Document::History Document::history() const {
    History history{.school = school_, .done = undoStack_.index()};
    for (int step = 0; step < undoStack_.count(); ++step)
        history.steps.push_back(dynamic_cast<const Swap&>(*undoStack_.command(step)).step());
    return history;
}

void Document::resume(const History& history) {
    if (history.school != school_)
        return;
    const QScopedValueRollback quiet(resuming_, true);
    for (const Step& step : history.steps)
        undoStack_.push(new Swap(*this, step));
    undoStack_.setIndex(history.done);
    markSaved(path_);
}

} // namespace orario::ui

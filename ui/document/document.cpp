#include "ui/document/document.h"

namespace orario::ui {

class Document::TimetableSwap final : public QUndoCommand {
public:
    TimetableSwap(Document& document, Timetable other, const QString& text)
        : QUndoCommand(text), document_(&document), other_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(document_->school_.timetable(), other_);
        document_->assessment_.reset();
        Q_EMIT document_->timetableChanged();
    }

private:
    Document* document_;
    Timetable other_;
};

const Assessment& Document::assessment() const {
    if (!assessment_)
        assessment_ = assess(school_);
    return *assessment_;
}

void Document::replace(School school, const QString& path) {
    assessment_ = assess(school);
    school_ = std::move(school);
    index_ = SchoolIndex(school_);
    open_ = !path.isEmpty();
    path_ = path;
    undoStack_.clear();
    Q_EMIT replaced();
    Q_EMIT pathChanged();
}

void Document::close() {
    replace({}, {});
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    Q_EMIT pathChanged();
}

void Document::setTimetable(Timetable timetable, const QString& undoText) {
    if (timetable != school_.timetable())
        undoStack_.push(new TimetableSwap(*this, std::move(timetable), undoText));
}

} // namespace orario::ui

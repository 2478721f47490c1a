// Part of cylcad.hpp: errors, the owners of handles, options and jobs. LGPL-3.0-or-later.
#ifndef CYLCAD_HANDLES_HPP
#define CYLCAD_HANDLES_HPP

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "../cylcad.h"

namespace cylcad {

class Error : public std::runtime_error {
public:
    Error(cylcad_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
    cylcad_status status() const noexcept { return status_; }
    // Whether a limit on time, cells or memory was the cause.
    bool is_limit() const noexcept {
        return status_ == CYLCAD_ERROR_TIMEOUT || status_ == CYLCAD_ERROR_CELL_LIMIT ||
               status_ == CYLCAD_ERROR_MEMORY_LIMIT;
    }

private:
    cylcad_status status_;
};

// The result of a C call, unless that call failed.
template <class T> T check(T result) {
    if (cylcad_status status = cylcad_error_status())
        throw Error(status, cylcad_error_message());
    return result;
}

namespace detail {

// The owner of a handle. A null one is the sign of a failed call.
template <class C, cylcad_status (*Free)(C *)> class Handle {
public:
    explicit Handle(C *handle) : handle_(handle ? handle : check(handle), Free) {}
    // For calls to the C interface. The object keeps it.
    C *get() const noexcept { return handle_.get(); }

private:
    std::shared_ptr<C> handle_;
};

// A handle whose value can change, and is therefore copied with its owner.
template <class C, cylcad_status (*Free)(C *), C *(*Copy)(const C *)> class Mutable : public Handle<C, Free> {
public:
    using Handle<C, Free>::Handle;
    Mutable(const Mutable &other) : Handle<C, Free>(Copy(other.get())) {}
    Mutable(Mutable &&) noexcept = default;
    Mutable &operator=(Mutable other) noexcept {
        Handle<C, Free>::operator=(std::move(other));
        return *this;
    }
};

inline const char *text(const std::string &value) {
    if (value.find('\0') != std::string::npos)
        throw Error(CYLCAD_ERROR_INVALID, "a string holds a zero character");
    return value.c_str();
}

inline std::string join(const std::vector<std::string> &parts) {
    std::string joined;
    for (const std::string &part : parts)
        joined += (&part == parts.data() ? "" : ", ") + part;
    return joined;
}

template <class At> auto collect(std::int64_t count, At at) {
    std::vector<decltype(at(count))> all;
    for (std::int64_t place = 0; place < count; place++)
        all.push_back(at(place));
    return all;
}

template <class T> std::optional<T> known(std::int32_t code) {
    return check(code) == CYLCAD_UNKNOWN ? std::nullopt : std::optional<T>(static_cast<T>(code));
}

// The object that a C call has just returned, where CYLCAD_ERROR_RANGE means that there is none.
template <class T, class C> std::optional<T> if_any(C *made) {
    return !made && cylcad_error_status() == CYLCAD_ERROR_RANGE ? std::nullopt : std::optional<T>(T(made));
}

using List = Handle<cylcad_list, cylcad_list_free>;

// The items of a list that a C call has just returned.
template <class T, class C> std::vector<T> items(cylcad_list *made, C (*item)(const cylcad_list *, std::int64_t)) {
    List list(made);
    return collect(check(cylcad_list_count(made)), [&](auto place) { return T(check(item(made, place))); });
}

template <class T, class C> List list(const std::vector<T> &values, cylcad_status (*add)(cylcad_list *, const C *)) {
    List all(cylcad_list_new());
    for (const T &value : values)
        check(add(all.get(), value.get()));
    return all;
}

// What `write` puts into an array, once it has said how long that must be.
template <class T, class Write> std::vector<T> array(Write write) {
    std::vector<T> all(static_cast<std::size_t>(check(write(nullptr, 0))));
    check(write(all.data(), static_cast<std::int64_t>(all.size())));
    return all;
}

template <class T> using IfIntegral = std::enable_if_t<std::is_integral_v<T>, int>;

} // namespace detail

// Values that are fetched one by one, for range-for.
template <class T> class Range {
    using At = std::function<T(std::int64_t)>;

public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = T;
        iterator() = default;
        iterator(std::shared_ptr<At> at, std::int64_t place) : at_(std::move(at)), place_(place) {}
        T operator*() const { return (*at_)(place_); }
        iterator &operator++() { return ++place_, *this; }
        iterator operator++(int) { return {at_, place_++}; }
        bool operator==(const iterator &other) const { return place_ == other.place_; }
        bool operator!=(const iterator &other) const { return place_ != other.place_; }

    private:
        std::shared_ptr<At> at_;
        std::int64_t place_ = 0;
    };

    Range(std::int64_t size, At at) : size_(size), at_(std::make_shared<At>(std::move(at))) {}
    std::int64_t size() const { return size_; }
    T operator[](std::int64_t place) const { return (*at_)(place); }
    iterator begin() const { return {at_, 0}; }
    iterator end() const { return {at_, size_}; }

private:
    std::int64_t size_;
    std::shared_ptr<At> at_;
};

class Options : public detail::Mutable<cylcad_options, cylcad_options_free, cylcad_options_copy> {
public:
    Options() : Mutable(cylcad_options_new()) {}
    // `value` is text, a number or a bool.
    template <class T> Options &set(const std::string &name, const T &value) {
        std::ostringstream word;
        word.imbue(std::locale::classic());
        word.precision(15);
        word << std::boolalpha << value;
        check(cylcad_options_set(get(), detail::text(name), detail::text(word.str())));
        return *this;
    }
    Options &timeout(std::chrono::duration<double> time) { return set("timeout", time.count()); }
    // Makes these limits the defaults of the whole process, also for calls that take no options.
    void set_default_limits() const { check(cylcad_options_set_default_limits(get())); }
};

// Work in the background. It is cancelled when the last copy goes.
template <class T> class Job : public detail::Handle<cylcad_job, cylcad_job_free> {
public:
    template <class C> Job(cylcad_job *job, C (*fetch)(const cylcad_job *))
        : Handle(job), fetch_([fetch](const cylcad_job *ended) { return T(check(fetch(ended))); }) {}
    // Whether the job has ended.
    bool wait(std::chrono::milliseconds time) const {
        return check(cylcad_job_wait(get(), time.count() < 0 ? 0 : time.count()));
    }
    std::string phase() const { return check(cylcad_job_phase(get())); }
    double progress() const { return check(cylcad_job_progress(get())); }
    std::int64_t cell_count() const { return check(cylcad_job_cell_count(get())); }
    void cancel() const { check(cylcad_job_cancel(get())); }
    T result() const { return fetch_(get()); }

private:
    std::function<T(const cylcad_job *)> fetch_;
};

inline std::string version() { return cylcad_version(); }

} // namespace cylcad

#endif

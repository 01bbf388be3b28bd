package scene

import "sync"

// recent keeps some results that are costly to find. The zero value is ready, and safe for concurrent use.
type recent[K comparable, V any] struct {
	sync.Mutex
	known map[K]V
}

// get returns the result for a key, and forgets all others when it has so many.
func (r *recent[K, V]) get(key K, most int, find func() V) V {
	r.Lock()
	value, ok := r.known[key]
	r.Unlock()
	if ok {
		return value
	}
	value = find()
	r.Lock()
	defer r.Unlock()
	if r.known == nil || len(r.known) >= most {
		r.known = map[K]V{}
	}
	r.known[key] = value
	return value
}

package ui
import ("context";"krinkle/render/scene")
func Run(context.Context, scene.Scene) error {return nil}

; Draws a fern, then uses that layer as the condensation picture of a spiral, and saves
; texture.png in the working folder.
;
;   gimp-console -i --batch-interpreter plug-in-script-fu-eval -b '(load "texture.scm")' --quit

(let* ((image (car (gimp-image-new 768 768 RGB)))
       (leaf (car (gimp-layer-new image "Leaf" 768 768 RGBA-IMAGE 100 LAYER-MODE-NORMAL))))
  (gimp-image-insert-layer image leaf 0 0)
  (plug-in-frond #:run-mode RUN-NONINTERACTIVE
                 #:image image
                 #:drawables (vector leaf)
                 #:scene "fern")
  (plug-in-frond #:run-mode RUN-NONINTERACTIVE
                 #:image image
                 #:drawables (vector leaf)
                 #:scene "spiral"
                 #:target "new-layer"
                 #:condensation-layer leaf
                 #:set "condensation.gain=0.85; condensation.strength=0.7; view.width=1.25")
  (file-png-export #:run-mode RUN-NONINTERACTIVE #:image image #:file "texture.png")
  (gimp-image-delete image))

// Written by `npm run data` (scripts/tables/support.mjs). Do not edit.
// Compiled from @mdn/browser-compat-data 8.1.9 (CC0) and data/support-patches.ts.
export const browsers = ["chrome","edge","firefox","safari","ios_saf","opera","samsung","android","ie","and_chr","and_ff","op_mob"] as const;
export const features: string = `at-rule.charset n9
at-rule.container na anchor_position_queries=0 anchor_position_queries.fallback=0 anchor_position_queries.fallback.any_value=0 container-query_optional=1 scroll-state_queries=2 scroll-state_queries.scrollable=2 scroll-state_queries.scrolled=3 scroll-state_queries.snapped=2 scroll-state_queries.stuck=2 style_queries_for_custom_properties=4 style_queries_for_custom_properties.range_syntax=5
at-rule.counter-style nb additive-symbols fallback negative pad prefix range speak-as=6 suffix symbols=7 system
at-rule.custom-media 1g
at-rule.document 1g
at-rule.font-face nc ascent-override=8 descent-override=8 font-display=9 font-family=a font-feature-settings=b font-stretch=c font-style=d font-variant=d font-variation-settings=e font-weight=d font-width=f line-gap-override=8 opentype_cbdt_cblc=g opentype_colrv0=h opentype_colrv1=i opentype_sbix=j opentype_svg=k size-adjust=l src=a src.drop_invalid_item=m src.format_keyword=n src.format_variations=o src.tech_keyword=p svg_fonts=q unicode-range=r woff=s woff_2=t
at-rule.font-feature-values af annotation character-variant historical-forms ornaments styleset stylistic swash
at-rule.font-palette-values nd base-palette font-family override-colors
at-rule.function ne result
at-rule.import nf layer=u supports=v
at-rule.keyframes ng ignore_important_declarations=w named_range_keyframes=x
at-rule.layer u
at-rule.media nh -moz-device-pixel-ratio=y -webkit-animation=z -webkit-device-pixel-ratio=10 -webkit-max-device-pixel-ratio=10 -webkit-min-device-pixel-ratio=10 -webkit-transform-2d=z -webkit-transform-3d=11 -webkit-transition=z any-hover=12 any-pointer=13 aspect-ratio=14 calc=15 color=16 color-gamut=17 color-gamut.p3=17 color-gamut.rec2020=17 color-gamut.srgb=17 color-index=18 device-aspect-ratio=16 device-height=16 device-posture=19 device-width=16 display-mode=1a display-mode.browser=1b display-mode.fullscreen=1c display-mode.minimal-ui=1d display-mode.picture-in-picture=1e display-mode.standalone=1d display-mode.window-controls-overlay=1f display-state=1g dynamic-range=1h forced-colors=1i grid=1j height=16 horizontal-viewport-segments=1k hover=1l interval_syntax=1m inverted-colors=1n media_features=1o media_query_values=1p monochrome=1q nested-queries=1r or_syntax=1s orientation=1t overflow-block=1u overflow-inline=1u pointer=1v prefers-color-scheme=1w prefers-color-scheme.no-preference=1x prefers-color-scheme.respects-inherited-scheme=1y prefers-contrast=1z prefers-reduced-data=1g prefers-reduced-motion=20 prefers-reduced-transparency=21 range_syntax=1m resizable=1g resolution=22 scan=23 scripting=24 update=25 vertical-viewport-segments=1k video-dynamic-range=26 width=16
at-rule.namespace ni
at-rule.page nj at_bottom-center=27 at_bottom-left=27 at_bottom-left-corner=27 at_bottom-right=27 at_bottom-right-corner=27 at_left-bottom=27 at_left-middle=27 at_left-top=27 at_right-bottom=27 at_right-middle=27 at_right-top=27 at_top-center=27 at_top-left=27 at_top-left-corner=27 at_top-right=27 at_top-right-corner=27 page-margin-safety=28 page-orientation=29 size=2a size.jis-b4=2b size.jis-b5=2b size.landscape=2c size.portrait=2c
at-rule.position-try 49
at-rule.property nk inherits initial-value syntax
at-rule.scope nl
at-rule.starting-style nm
at-rule.supports nn at-rule=2d font-format=2e font-tech=2e named-feature=2f named-feature.anchor-position-follows-transforms=2f named-feature.single-axis-scroll-container=2g selector=2h
at-rule.view-transition no navigation types
function.-moz-image-rect np
function.abs nq
function.acos nr
function.alpha ns
function.anchor 49 is_animatable=2i
function.anchor-size 49 inset_margin=2j is_animatable=2i
function.asin nr
function.atan nr
function.atan2 nr
function.attr nt attr-name_accepts_namespaces=2k declaration-value=2l fallback=2l raw-string=2m type_function=2n type_function.angle=2n type_function.color=2n type_function.custom-ident=2n type_function.ident=2n type_function.image=2n type_function.integer=2n type_function.length=2n type_function.length-percentage=2n type_function.number=2n type_function.percentage=2n type_function.resolution=2n type_function.string=2n type_function.time=2n type_function.transform-function=2n
function.blur nu
function.brightness nu
function.calc nv color_component=2o gradient_color_stops=2p nested=2q number_values=2r typed_division_produces_unitless_number=2s
function.calc-size nw
function.circle nx closest-corner=f farthest-corner=f
function.clamp ny
function.color nz colorspace_parameter_accepts_display-p3-linear_value=2t display-p3-linear=2t mixed_type_parameters relative_syntax=2u
function.color-mix o0 variadic_color_arguments=2v
function.conic-gradient o1 doubleposition=2w hue_interpolation_method=2x interpolation_color_space=2x single_color_stop=2y
function.contrast nu
function.contrast-color o2
function.cos nr
function.counter o3
function.counters o4
function.cross-fade o5
function.cross-origin 3v
function.cubic-bezier o6
function.drop-shadow nu
function.dynamic-range-limit-mix 9a
function.element 1g
function.ellipse nx closest-corner=f farthest-corner=f
function.env o7 keyboard-inset-bottom=2z keyboard-inset-height=2z keyboard-inset-left=2z keyboard-inset-right=2z keyboard-inset-top=2z keyboard-inset-width=2z preferred-text-scale=1k safe-area-inset-bottom=30 safe-area-inset-left=30 safe-area-inset-right=30 safe-area-inset-top=30 titlebar-area-height=31 titlebar-area-width=31 titlebar-area-x=31 titlebar-area-y=31 viewport-segment-bottom=1k viewport-segment-height=1k viewport-segment-left=1k viewport-segment-right=1k viewport-segment-top=1k viewport-segment-width=1k
function.exp o8
function.filter o9
function.grayscale nu
function.hsl oa alpha_parameter=32 mixed_type_parameters=33 relative_syntax=34 space_separated_parameters=32
function.hsla oa
function.hue-rotate nu
function.hwb ob mixed_type_parameters=33 relative_syntax=34
function.hypot o8
function.if oc style=35 style.range_syntax=36
function.image-set 5n
function.inset nx
function.integrity 28
function.invert nu
function.lab nz mixed_type_parameters=37 relative_syntax=2o
function.lch nz mixed_type_parameters=37 relative_syntax=2u
function.light-dark od image_value=38
function.linear oe
function.linear-gradient of doubleposition=39 hue_interpolation_method=2x interpolation_color_space=2x interpolation_hints=3a premultiplied_gradients=3b single_color_stop=2y to=3c unitless_0_angle=3d
function.log o8
function.matrix og
function.matrix3d oh
function.max oi
function.min oi
function.minmax 8w
function.mod oj mixed_type_parameters=3e
function.oklab ok mixed_type_parameters=37 relative_syntax=3f
function.oklch ok mixed_type_parameters=37 relative_syntax=3g
function.opacity nu
function.paint ol
function.param 1g
function.path om clip-path=3h d=3i offset-path=3j
function.perspective oh none=3k
function.polygon nx round=28
function.pow o8
function.progress on no-clamp=2k
function.radial-gradient of at=3l doubleposition=39 hue_interpolation_method=2x interpolation_color_space=2x interpolation_hints=3a premultiplied_gradients=3b single_color_stop=2y
function.random oo auto=3m dashed-ident element-scoped=3m fixed=3m property-index-scoped=3n property-scoped=3n step
function.random-item op
function.ray d1 position=3o size=3p
function.rect oq
function.referrer-policy 3v
function.rem oj mixed_type_parameters=3e
function.repeat au
function.repeating-conic-gradient o1 doubleposition=2w hue_interpolation_method=2x interpolation_color_space=2x single_color_stop=2y
function.repeating-linear-gradient of doubleposition=39 hue_interpolation_method=2x interpolation_color_space=2x interpolation_hints=3a single_color_stop=2y to=3c unitless_0_angle=3d
function.repeating-radial-gradient of at=3q doubleposition=39 hue_interpolation_method=2x interpolation_color_space=2x interpolation_hints=3r single_color_stop=2y
function.rgb bx alpha_parameter=32 float_values=3s mixed_type_parameters=3t relative_syntax=3g space_separated_parameters=32
function.rgba oa
function.rotate og
function.rotate3d oh
function.rotatex oh
function.rotatey oh
function.rotatez oh
function.round oj mixed_type_parameters=3e
function.saturate nu
function.scale og
function.scale3d oh
function.scalex og
function.scaley og
function.scalez oh
function.scroll or
function.sepia nu
function.shape os
function.sibling-count ot
function.sibling-index ot
function.sign nq typed_division_produces_unitless_number=2s
function.sin nr
function.skew og
function.skewx og
function.skewy og
function.sqrt o8
function.steps ou jump=3u jump-both=3u jump-end=3u jump-none=3u jump-start=3u
function.style 35 range_syntax=36
function.superellipse ov
function.tan nr
function.translate og
function.translate3d oh
function.translatex og
function.translatey og
function.translatez oh
function.type ov
function.url ow cross-origin=3v integrity=28 referrer-policy=3v
function.var ox
function.view or
function.xywh oq
keyword.accentcolor oy
keyword.accentcolortext oy
keyword.aliceblue oz
keyword.antiquewhite oz
keyword.aqua oz
keyword.aquamarine oz
keyword.azure oz
keyword.beige oz
keyword.bisque oz
keyword.black oz
keyword.blanchedalmond oz
keyword.blue oz
keyword.blueviolet oz
keyword.brown oz
keyword.burlywood oz
keyword.buttonborder p0
keyword.cadetblue oz
keyword.chartreuse oz
keyword.chocolate oz
keyword.coral oz
keyword.cornflowerblue oz
keyword.cornsilk oz
keyword.crimson oz
keyword.currentcolor 58
keyword.cyan oz
keyword.darkblue oz
keyword.darkcyan oz
keyword.darkgoldenrod oz
keyword.darkgray oz
keyword.darkgreen oz
keyword.darkgrey oz
keyword.darkkhaki oz
keyword.darkmagenta oz
keyword.darkolivegreen oz
keyword.darkorange oz
keyword.darkorchid oz
keyword.darkred oz
keyword.darksalmon oz
keyword.darkseagreen oz
keyword.darkslateblue oz
keyword.darkslategray oz
keyword.darkslategrey oz
keyword.darkturquoise oz
keyword.darkviolet oz
keyword.deeppink oz
keyword.deepskyblue oz
keyword.dimgray oz
keyword.dimgrey oz
keyword.dodgerblue oz
keyword.e p1
keyword.firebrick oz
keyword.floralwhite oz
keyword.forestgreen oz
keyword.fuchsia oz
keyword.gainsboro oz
keyword.ghostwhite oz
keyword.gold oz
keyword.goldenrod oz
keyword.gray oz
keyword.green oz
keyword.greenyellow oz
keyword.grey oz
keyword.honeydew oz
keyword.hotpink oz
keyword.indianred oz
keyword.indigo oz
keyword.infinity p2
keyword.inherit p3
keyword.initial p4
keyword.ivory oz
keyword.khaki oz
keyword.lavender oz
keyword.lavenderblush oz
keyword.lawngreen oz
keyword.lemonchiffon oz
keyword.lightblue oz
keyword.lightcoral oz
keyword.lightcyan oz
keyword.lightgoldenrodyellow oz
keyword.lightgray oz
keyword.lightgreen oz
keyword.lightgrey oz
keyword.lightpink oz
keyword.lightsalmon oz
keyword.lightseagreen oz
keyword.lightskyblue oz
keyword.lightslategray oz
keyword.lightslategrey oz
keyword.lightsteelblue oz
keyword.lightyellow oz
keyword.lime oz
keyword.limegreen oz
keyword.linen oz
keyword.magenta oz
keyword.mark p5
keyword.marktext p5
keyword.maroon oz
keyword.mediumaquamarine oz
keyword.mediumblue oz
keyword.mediumorchid oz
keyword.mediumpurple oz
keyword.mediumseagreen oz
keyword.mediumslateblue oz
keyword.mediumspringgreen oz
keyword.mediumturquoise oz
keyword.mediumvioletred oz
keyword.midnightblue oz
keyword.mintcream oz
keyword.mistyrose oz
keyword.moccasin oz
keyword.nan p2
keyword.navajowhite oz
keyword.navy oz
keyword.oldlace oz
keyword.olive oz
keyword.olivedrab oz
keyword.orange oz
keyword.orangered oz
keyword.orchid oz
keyword.palegoldenrod oz
keyword.palegreen oz
keyword.paleturquoise oz
keyword.palevioletred oz
keyword.papayawhip oz
keyword.peachpuff oz
keyword.peru oz
keyword.pi p6
keyword.pink oz
keyword.plum oz
keyword.powderblue oz
keyword.purple oz
keyword.rebeccapurple p7
keyword.red oz
keyword.revert p8
keyword.revert-layer u
keyword.revert-rule p9
keyword.rosybrown oz
keyword.royalblue oz
keyword.saddlebrown oz
keyword.salmon oz
keyword.sandybrown oz
keyword.seagreen oz
keyword.seashell oz
keyword.sienna oz
keyword.silver oz
keyword.skyblue oz
keyword.slateblue oz
keyword.slategray oz
keyword.slategrey oz
keyword.snow oz
keyword.springgreen oz
keyword.steelblue oz
keyword.tan oz
keyword.teal oz
keyword.thistle oz
keyword.tomato oz
keyword.transparent pa
keyword.turquoise oz
keyword.unset pb
keyword.violet oz
keyword.wheat oz
keyword.white oz
keyword.whitesmoke oz
keyword.yellow oz
keyword.yellowgreen oz
property.-moz-float-edge ju
property.-moz-force-broken-image-icon ju
property.-moz-orient le block=3w inline=3w
property.-moz-user-input pc auto none
property.-webkit-app-region pd
property.-webkit-border-before pe
property.-webkit-border-horizontal-spacing pf
property.-webkit-border-vertical-spacing pf
property.-webkit-box-reflect pg
property.-webkit-column-axis ph
property.-webkit-column-break-after pf
property.-webkit-column-break-before pf
property.-webkit-column-break-inside pf
property.-webkit-column-progression pi
property.-webkit-cursor-visibility fr
property.-webkit-hyphenate-limit-after pj
property.-webkit-hyphenate-limit-before pj
property.-webkit-hyphenate-limit-lines pk
property.-webkit-line-align pl
property.-webkit-line-box-contain pm
property.-webkit-line-grid pn
property.-webkit-line-snap pl
property.-webkit-locale po
property.-webkit-logical-height k3
property.-webkit-logical-width k3
property.-webkit-mask-box-image ll
property.-webkit-mask-composite pp
property.-webkit-mask-position-x pq
property.-webkit-mask-position-y pq
property.-webkit-mask-source-type fr
property.-webkit-max-logical-height k3
property.-webkit-max-logical-width k3
property.-webkit-min-logical-height k3
property.-webkit-min-logical-width k3
property.-webkit-nbsp-mode pr
property.-webkit-perspective-origin-x ps
property.-webkit-perspective-origin-y ps
property.-webkit-rtl-ordering pf
property.-webkit-tap-highlight-color pt
property.-webkit-text-combine pu
property.-webkit-text-decorations-in-effect pv
property.-webkit-text-fill-color pw
property.-webkit-text-security px
property.-webkit-text-stroke py
property.-webkit-text-stroke-color pz
property.-webkit-text-stroke-width q0
property.-webkit-text-zoom aw
property.-webkit-touch-callout q1
property.-webkit-transform-origin-x pf
property.-webkit-transform-origin-y pf
property.-webkit-transform-origin-z ps
property.-webkit-user-drag pf
property.accent-color q2 auto=3x currentcolor=3x transparent=3x
property.align-content q3 baseline=3y center=3z context_block=40 context_flex=3z context_grid=41 context_multicol=42 end=43 first_baseline=44 flex-end=3z flex-start=3z last_baseline=45 normal safe=46 space-around=47 space-between=47 space-evenly=47 start=43 stretch=48 unsafe=46
property.align-items 8z anchor-center=49 baseline=4a center=3z context_flex=4b context_flex.end_in_flex=4c context_flex.start_in_flex=4c context_grid=41 end=4d first_baseline=44 flex-end=3z flex-start=3z flow-end=4e flow-start=4e last_baseline=4f normal=4g safe=46 self-end=43 self-start=43 start=4d stretch=48 unsafe=46
property.align-self q4 anchor-center=49 auto=4g baseline=4a center=3z context_flex=4h context_flex.stretch_in_flex=48 context_grid=41 context_position_absolute=4i end=4j first_baseline=44 flex-end=3z flex-start=3z flow-end=4e flow-start=4e last_baseline=4f normal=4g safe=46 self-end=43 self-start=43 start=4j stretch=4g unsafe=46
property.alignment-baseline q5 alphabetic=4k baseline central=4k hanging=4k ideographic=4k mathematical=4k middle text-after-edge=4l text-before-edge=4l text-bottom=4m text-top=4m
property.all q6
property.alt q7
property.anchor-name 49 none position_after_layout=4n
property.anchor-scope q8 all none
property.animation ng alternate=4o alternate-reverse=4o animation-timeline_included=4p auto=4o backwards=4o both=4o ease=4o ease-in=4o ease-in-out=4o ease-out=4o forwards=4o infinite=4o linear=4o none=4o normal=4o paused=4q reverse=4o running=4q step-end=4o step-start=4o
property.animation-composition q9 accumulate add replace
property.animation-delay ng
property.animation-direction ng alternate=4r alternate-reverse=4s normal=4r reverse=4s
property.animation-duration qa auto=4t
property.animation-fill-mode ng backwards=4u both=4u forwards=4u none=4u
property.animation-iteration-count ng infinite=4r
property.animation-name ng none=4r
property.animation-play-state ng paused=4r running=4r
property.animation-range or normal
property.animation-range-end or normal
property.animation-range-start or normal
property.animation-timeline or auto none scroll view
property.animation-timing-function ng ease=4o ease-in=4o ease-in-out=4o ease-out=4o jump=3u linear=4o step-end=4o step-start=4o
property.animation-trigger qb none
property.appearance qc auto=4v base-select=4w base-select.list_box=4x base-select.multiple_dropdown=1g base-select.single_dropdown=4w button=4y checkbox=4y listbox=4y menulist=4y menulist-button=4z meter=4y none=50 progress-bar=4y radio=4y searchfield=4y textarea=4y textfield=51
property.aspect-ratio qd auto
property.backdrop-filter qe none=52
property.backface-visibility qf hidden=53 visible=53
property.background qg background-clip=54 background-origin=54 background-size=55 border-area=56 border-box=57 bottom=57 center=57 content-box=57 currentcolor=58 fixed=59 left=57 local=5a multiple_backgrounds=5b no-repeat=5a none=5a padding-box=57 repeat=5a repeat-x=5a repeat-y=5a right=57 round=5a scroll=5a space=5a svg_image_as_background=5c text=5d top=57 transparent=5a x-end=5e x-start=5e y-end=5e y-start=5e
property.background-attachment qh fixed=5f local=5g multiple_backgrounds=5h scroll=5i
property.background-blend-mode qi color color-burn color-dodge darken difference exclusion hard-light hue lighten luminosity multiply normal overlay plus-lighter=1g saturation screen soft-light
property.background-clip qj border-area=56 border-box=5j content-box=5k padding-box=5j text=5l
property.background-color qk currentcolor=58 transparent=5a
property.background-image qk element=1g gradients=5m image-set=5n multiple_backgrounds=5o none=5p svg_images=5q
property.background-origin ql border-box=5j content-box padding-box=5j
property.background-position qk bottom=5r center=5r left=5r multiple_backgrounds=5o right=5r side-relative_values=5s top=5r x-end=5e x-start=5e y-end=5e y-start=5e
property.background-position-x qm center left right side-relative_values=5t x-end=5e x-start=5e
property.background-position-y qm bottom center side-relative_values=5t top y-end=5e y-start=5e
property.background-repeat bx 2-value=5u multiple_backgrounds=5v no-repeat=5p repeat=5p repeat-x=5p repeat-y=5p round=5w space=5w
property.background-repeat-x qn
property.background-repeat-y qn
property.background-size qo auto=5x contain=5y cover=5y
property.baseline-shift qp baseline=5z bottom=4m center=4m sub super top=4m
property.baseline-source qq auto first last
property.block-ellipsis 1g ellipsis no-ellipsis
property.block-size cp anchor-size=49 auto=60 fit-content=61 fit-content_function=1g max-content=62 min-content=62 stretch=63
property.border qk currentcolor=58 dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a medium=5a none=5a outset=5a ridge=5a solid=5a thick=5a thin=5a transparent=5a
property.border-block qr currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.border-block-color qr currentcolor transparent
property.border-block-end cd currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.border-block-end-color cd currentcolor transparent
property.border-block-end-radius 1g
property.border-block-end-style cd dashed dotted double groove hidden inset none outset ridge solid
property.border-block-end-width cd medium thick thin
property.border-block-start cd currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.border-block-start-color cd currentcolor transparent
property.border-block-start-radius 1g
property.border-block-start-style cd dashed dotted double groove hidden inset none outset ridge solid
property.border-block-start-width cd medium thick thin
property.border-block-style qr dashed dotted double groove hidden inset none outset ridge solid
property.border-block-width qr medium thick thin
property.border-bottom qk currentcolor=58 dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a medium=5a none=5a outset=5a ridge=5a solid=5a thick=5a thin=5a transparent=5a
property.border-bottom-color bx currentcolor=58 transparent=5a
property.border-bottom-left-radius 6e elliptical_corners=64 percentages=65
property.border-bottom-radius 1g
property.border-bottom-right-radius 6e elliptical_corners=64 percentages=65
property.border-bottom-style qs dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a none=5a outset=5a ridge=5a solid=5a
property.border-bottom-width qt medium=5a thick=5a thin=5a
property.border-collapse qu collapse=66 separate=66
property.border-color qv currentcolor=58 transparent=5a
property.border-end-end-radius qw
property.border-end-start-radius qw
property.border-image qx fill=67 gradient=68 none=69 optional_border_image_slice=67 repeat=69 round=69 space=69 stretch=69
property.border-image-outset qy
property.border-image-repeat qz repeat round=6a space=6b stretch
property.border-image-slice qy
property.border-image-source qy none=6c
property.border-image-width r0 auto=67
property.border-inline qr currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.border-inline-color qr currentcolor transparent
property.border-inline-end cd currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.border-inline-end-color cd currentcolor transparent
property.border-inline-end-radius 1g
property.border-inline-end-style cd dashed dotted double groove hidden inset none outset ridge solid
property.border-inline-end-width cd medium thick thin
property.border-inline-start cd currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.border-inline-start-color cd currentcolor transparent
property.border-inline-start-radius 1g
property.border-inline-start-style cd dashed dotted double groove hidden inset none outset ridge solid
property.border-inline-start-width cd medium thick thin
property.border-inline-style qr dashed dotted double groove hidden inset none outset ridge solid
property.border-inline-width qr medium thick thin
property.border-left qk currentcolor=58 dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a medium=5a none=5a outset=5a ridge=5a solid=5a thick=5a thin=5a transparent=5a
property.border-left-color bx currentcolor=58 transparent=5a
property.border-left-radius 1g
property.border-left-style r1 dashed=6d dotted=6d double=6d groove=6d hidden=6d inset=6d none=6d outset=6d ridge=6d solid=6d
property.border-left-width qt medium=5a thick=5a thin=5a
property.border-radius r2 4_values_for_4_corners=6e elliptical_borders=6f percentages=6g
property.border-right qs currentcolor=58 dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a medium=5a none=5a outset=5a ridge=5a solid=5a thick=5a thin=5a transparent=5a
property.border-right-color bx currentcolor=58 transparent=5a
property.border-right-radius 1g
property.border-right-style r3 dashed=6d dotted=6d double=6d groove=6d hidden=6d inset=6d none=6d outset=6d ridge=6d solid=6d
property.border-right-width qt medium=5a thick=5a thin=5a
property.border-shape r4 none
property.border-spacing p3
property.border-start-end-radius qw
property.border-start-start-radius qw
property.border-style qk dashed=6h dotted=6h double=6h groove=6h hidden=6h inset=6h none=6h outset=6h ridge=6h solid=6h
property.border-top qk currentcolor=58 dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a medium=5a none=5a outset=5a ridge=5a solid=5a thick=5a thin=5a transparent=5a
property.border-top-color bx currentcolor=58 transparent=5a
property.border-top-left-radius 6e elliptical_corners=64 percentages=65
property.border-top-radius 1g
property.border-top-right-radius 6e elliptical_corners=64 percentages=65
property.border-top-style qs dashed=5a dotted=5a double=5a groove=5a hidden=5a inset=5a none=5a outset=5a ridge=5a solid=5a
property.border-top-width qt medium=5a thick=5a thin=5a
property.border-width r5 medium=6i thick=6i thin=6i
property.bottom r6 anchor=49 anchor-size=2j auto=6h
property.box-align 1g
property.box-decoration-break r7 clone=6j slice=6j
property.box-direction 1g
property.box-flex 1g
property.box-flex-group 1g
property.box-lines 1g
property.box-ordinal-group 1g
property.box-orient 1g
property.box-pack 1g
property.box-shadow r8 inset=6k multiple_shadows=64 none=6l spread_radius=6m
property.box-sizing r9 border-box=6n content-box=6n
property.break-after ra always=6o auto=6p avoid=6q avoid-column=6r avoid-page=6s column=6r left=6p multicol_context=6t multicol_context.always=6u multicol_context.avoid=6v multicol_context.avoid-column=6w multicol_context.column=6x page=6p paged_context paged_context.always=6y paged_context.avoid-page=6z paged_context.page=70 paged_context.recto=71 recto=6r right=6p verso=6r
property.break-before ra always=6o auto=6p avoid=6q avoid-column=6r avoid-page=6s column=6r left=6p multicol_context=6t multicol_context.always=6u multicol_context.avoid=6v multicol_context.avoid-column=6w multicol_context.column=72 page=6p paged_context paged_context.always=6y paged_context.page=70 paged_context.recto=71 recto=6r right=6p verso=6r
property.break-inside ra auto=6p avoid=6p avoid-column=73 avoid-page=73 multicol_context multicol_context.avoid-column=74 paged_context paged_context.avoid-page=75
property.buffered-rendering rb auto dynamic static
property.caption-side p3 bottom=5r bottom-outside=76 top=5r top-outside=76 writing-mode_relative_values=77
property.caret-animation rc auto manual
property.caret-color rd auto currentcolor transparent
property.caret-shape 3 auto bar block underscore
property.clear bx both=6h inline-end=78 inline-start=78 left=6h none=5a right=6h
property.clip re auto=5r
property.clip-path rf basic_shape=79 border-box=7a content-box=7a fill-box=7b html_elements=7c is_animatable=7d margin-box=7a none=7e padding-box=7a path=7f stroke-box=7b svg_elements=7g view-box=7h
property.clip-rule rg evenodd nonzero
property.color oz currentcolor=58 transparent=5a
property.color-adjust rh economy exact
property.color-interpolation ri auto lineargradient=7i linearrgb=7j srgb
property.color-interpolation-filters rj auto linearrgb=7k srgb=7k
property.color-rendering rk auto optimizequality optimizespeed
property.color-scheme rl dark light normal only=7l
property.column-count rm auto=7m
property.column-fill rm auto=7n balance=7n
property.column-gap rn flex_context=7o grid_context=7p multicol_context=7q multicol_context.calc_values=7r multicol_context.percentage_values=7p normal
property.column-height 4x auto
property.column-rule ro currentcolor=7s dashed=6l dotted=6l double=6l groove=6l hidden=6l inset=6l medium=6l none=6l outset=6l ridge=6l solid=6l thick=6l thin=6l transparent=6l
property.column-rule-break 7t intersection none normal
property.column-rule-color ro currentcolor=7s multiple_colors=7t repeat=7t transparent=6l
property.column-rule-inset 7t overlap-join
property.column-rule-inset-cap 7t overlap-join
property.column-rule-inset-cap-end 7t overlap-join
property.column-rule-inset-cap-start 7t overlap-join
property.column-rule-inset-end 7t overlap-join
property.column-rule-inset-junction 7t overlap-join
property.column-rule-inset-junction-end 7t overlap-join
property.column-rule-inset-junction-start 7t overlap-join
property.column-rule-inset-start 7t overlap-join
property.column-rule-style ro dashed=6l dotted=6l double=6l groove=6l hidden=6l inset=6l none=6l outset=6l ridge=6l solid=6l
property.column-rule-visibility-items 7t all around between normal
property.column-rule-width ro medium=6l thick=6l thin=6l
property.column-span rp all=7u none=7u
property.column-width rq auto=7m
property.column-wrap 4x auto nowrap wrap
property.columns ro auto=7v column-height=4x
property.contain rr content inline-size=7w layout none paint size strict style=7x
property.contain-intrinsic-block-size rs none=7y
property.contain-intrinsic-height rs none=7y
property.contain-intrinsic-inline-size rs none=7y
property.contain-intrinsic-size rt auto_none=7z none=7y
property.contain-intrinsic-width rs none=7y
property.container na inline-size name-only_queries=1 none normal=80 scroll-state size
property.container-name na name-only_queries=1 none
property.container-type na anchored=0 inline-size name-only_queries=1 normal scroll-state=2 size weak_containment=81
property.content ru alt_text=82 alt_text.counters=83 close-quote=5a content_replacement=84 gradient=85 image-set=5n no-close-quote=5a no-open-quote=5a none=6h normal=6h open-quote=5a url=86
property.content-visibility rv auto=87 hidden is_animatable=88 visible
property.continue 1g -webkit-legacy collapse discard normal
property.corner-block-end-shape ne bevel notch round scoop square squircle
property.corner-block-start-shape ne bevel notch round scoop square squircle
property.corner-bottom-left-shape ne bevel notch round scoop square squircle
property.corner-bottom-right-shape ne bevel notch round scoop square squircle
property.corner-bottom-shape ne bevel notch round scoop square squircle
property.corner-end-end-shape ne bevel notch round scoop square squircle
property.corner-end-start-shape ne bevel notch round scoop square squircle
property.corner-inline-end-shape ne bevel notch round scoop square squircle
property.corner-inline-start-shape ne bevel notch round scoop square squircle
property.corner-left-shape ne bevel notch round scoop square squircle
property.corner-right-shape ne bevel notch round scoop square squircle
property.corner-shape ne bevel notch round scoop square squircle
property.corner-start-end-shape ne bevel notch round scoop square squircle
property.corner-start-start-shape ne bevel notch round scoop square squircle
property.corner-top-left-shape ne bevel notch round scoop square squircle
property.corner-top-right-shape ne bevel notch round scoop square squircle
property.corner-top-shape ne bevel notch round scoop square squircle
property.counter-increment rw list-item=89 none=8a
property.counter-reset rw list-item=8b none=8a reset_does_not_affect_siblings=8c reversed=8d
property.counter-set rx list-item none
property.cursor ry alias=8e all-scroll=8f auto cell=8g col-resize=8f context-menu=8e copy=8e crosshair=8h default=8h e-resize=8h ew-resize=8e grab=8i grabbing=8j help=8h move=8h n-resize=8h ne-resize=8h nesw-resize=8e no-drop=8f none=8k not-allowed=8f ns-resize=8e nw-resize=8h nwse-resize=8e pointer=8l progress=8l row-resize=8f s-resize=8h se-resize=8h sw-resize=8h text url=8m url_positioning_syntax=8n vertical-text=8o w-resize=8h wait=8h zoom-in=8p zoom-out=8p
property.custom-property rz
property.cx s0
property.cy s0
property.d s1 none
property.direction s2 ltr=8q rtl=8q vertical_slider_direction=8r
property.display s3 block contents=8s contents.contents_unusual=8t contents.focusable_elements=1g flex=8u flow-root=8v grid=8w grid-lanes=8x inline inline-block=8y inline-flex=8z inline-grid=8w inline-grid-lanes=8x inline-table=90 is_animatable=88 list-item=91 list-item.legend-support=92 math=93 multi-keyword_values=94 none none.option_is_hidden=95 ruby=96 ruby-base=97 ruby-base-container=97 ruby-text=96 ruby-text-container=97 table=98 table-caption=99 table-cell=98 table-column=98 table-column-group=98 table-footer-group=98 table-header-group=98 table-row=98 table-row-group=98
property.dominant-baseline s4 alphabetic auto central hanging ideographic mathematical middle text-bottom=4m text-top=4m
property.dynamic-range-limit s5 constrained=9a dynamic-range-limit-mix_values=9a no-limit standard
property.empty-cells s6 hide show
property.field-sizing s7 content fixed
property.fill s8 none
property.fill-opacity s9
property.fill-rule s8 evenodd nonzero
property.filter sa blur=9b brightness=9b contrast=9b drop-shadow=9b grayscale=9b hue-rotate=9b invert=9b none=9c opacity=9b saturate=9b sepia=9b svg_elements=9d
property.fit-tolerance sb infinite=8x normal=8x
property.flex sc auto=9e content=9f fit-content=9g max-content=9h min-content=9h none=9i stretch=63
property.flex-basis sc auto=9j content=9k fit-content=9g max-content=9h min-content=9h stretch=63
property.flex-direction sc column=9i column-reverse=9l row=9i row-reverse=9l
property.flex-flow sd balance=28 column=9m column-reverse=9m nowrap=9m row=9m row-reverse=9m wrap=9m wrap-reverse=9m
property.flex-grow se less_than_zero_animate=9n
property.flex-line-count 28
property.flex-shrink q4
property.flex-wrap sf balance=28 nowrap=9o wrap=9o wrap-reverse=9o
property.float s3 inline-end=78 inline-start=78 left=6h none=6h right=6h
property.flood-color sg currentcolor=9p transparent=9p
property.flood-opacity sg
property.font ow caption=9q font-width_keyword_values=9r icon=9q menu=9q message-box=9q small-caption=9q status-bar=9q
property.font-family oz cursive=5a fantasy=5a math=9s monospace=5a sans-serif=5a serif=5a system-ui=9t ui-monospace=9u ui-rounded=9u ui-sans-serif=9u ui-serif=9u
property.font-feature-settings sh normal=9v
property.font-kerning si auto none normal
property.font-language-override sj normal=9w
property.font-optical-sizing sk auto none
property.font-palette nd animation_computed=9x dark light normal palette-mix_function=9x
property.font-size sl large larger math=9y medium rem_values=9z small smaller x-large x-small xx-large xx-small xxx-large=a0
property.font-size-adjust sm from-font=a1 none=a2 two-values=a3
property.font-smooth 1g
property.font-stretch sn condensed=a4 expanded=a4 extra-condensed=a4 extra-expanded=a4 normal=a4 percentage=a5 semi-condensed=a4 semi-expanded=a4 ultra-condensed=a4 ultra-expanded=a4
property.font-style s3 italic=6h normal=6h oblique=5a oblique-angle=a6
property.font-synthesis so none position=a7 small-caps=a8 style=a9 weight=a9
property.font-synthesis-position a7 auto none
property.font-synthesis-small-caps sp auto none
property.font-synthesis-style sp auto none oblique-only=aa
property.font-synthesis-weight sp auto none
property.font-variant sq all-petite-caps=ab all-small-caps=ab common-ligatures=ac contextual=ac css_fonts_shorthand=ab diagonal-fractions=ab discretionary-ligatures=ac emoji=ad full-width=ae historical-forms=af historical-ligatures=ac jis04=ae jis78=ae jis83=ae jis90=ae lining-nums=ab no-common-ligatures=ac no-contextual=ac no-discretionary-ligatures=ac no-historical-ligatures=ac none=ag normal=6h oldstyle-nums=ab ordinal=ab petite-caps=ab proportional-nums=ab proportional-width=ae ruby=ae simplified=ae slashed-zero=ab small-caps=ab stacked-fractions=ab sub=ah super=ah tabular-nums=ab text=ad titling-caps=ab traditional=ae turkic_is=ai unicase=ab unicode=ad
property.font-variant-alternates af annotation=aj character_variant=aj historical-forms normal ornaments=aj styleset=aj stylistic=aj swash=aj
property.font-variant-caps ab all-petite-caps all-small-caps normal petite-caps small-caps titling-caps unicase
property.font-variant-east-asian ae full-width jis04 jis78 jis83 jis90 normal proportional-width ruby simplified traditional
property.font-variant-emoji ad emoji normal text unicode
property.font-variant-ligatures sr common-ligatures=ac contextual=ac discretionary-ligatures=ac historical-ligatures=ac no-common-ligatures=ac no-contextual=ac no-discretionary-ligatures=ac no-historical-ligatures=ac none=ac normal=ac
property.font-variant-numeric ab diagonal-fractions lining-nums normal oldstyle-nums ordinal proportional-nums slashed-zero stacked-fractions tabular-nums
property.font-variant-position ss normal sub=ak super=ak
property.font-variation-settings st normal
property.font-weight su bold=8q bolder=8q lighter=8q normal=8q number=al
property.font-width sv condensed expanded extra-condensed extra-expanded normal percentage semi-condensed semi-expanded ultra-condensed ultra-expanded
property.forced-color-adjust sw auto none preserve-parent-color=am
property.frame-sizing sx auto content-block-size content-height content-inline-size content-width
property.gap 7p flex_context=7o grid_context grid_context.calc_values=an grid_context.percentage_values=ao multicol_context=ap normal=aq
property.glyph-orientation-vertical sy
property.grid 8w none=aq
property.grid-area 8w auto=aq
property.grid-auto-columns sz auto=aq max-content=ar min-content=ar
property.grid-auto-flow 8w column=as dense=as row=as
property.grid-auto-rows sz auto=aq max-content=ar min-content=ar
property.grid-column 8w auto=aq
property.grid-column-end 8w auto=aq
property.grid-column-start 8w auto=aq
property.grid-row 8w auto=aq
property.grid-row-end 8w auto=aq
property.grid-row-start 8w auto=aq
property.grid-template 8w none=as
property.grid-template-areas 8w none=as
property.grid-template-columns 8w animation=at auto=as fit-content max-content=as min-content=as minmax none=as repeat=au subgrid=av
property.grid-template-rows 8w animation=at auto=as fit-content max-content=as min-content=as minmax none=as repeat=au subgrid=av
property.hanging-punctuation t0 allow-end=aw first=aw force-end=ax last=aw none=aw
property.height s3 anchor-size=49 auto=6h fit-content=ay fit-content_function=1g max-content=az min-content=az stretch=b0
property.hyphenate-character t1 auto=b1
property.hyphenate-limit-chars t2 auto
property.hyphenate-limit-lines op no-limit
property.hyphens t3 auto=b2 manual=b2 none=b2
property.image-orientation t4 from-image=b3 none=b3
property.image-rendering t5 auto=b4 crisp-edges=b5 optimizequality=b6 optimizespeed=b6 pixelated=b7 smooth=b8
property.ime-mode t6
property.initial-letter t7 normal=b9
property.inline-size cp anchor-size=49 auto=60 fit-content=ba fit-content_function=1g max-content=62 min-content=62 stretch=63
property.inset qr anchor=49 anchor-size=2j auto
property.inset-block t8 anchor=49 anchor-size=2j auto=bb
property.inset-block-end t8 anchor=49 anchor-size=2j auto=bb
property.inset-block-start t8 anchor=49 anchor-size=2j auto=bb
property.inset-inline t8 anchor=49 anchor-size=2j auto=bb
property.inset-inline-end t8 anchor=49 anchor-size=2j auto=bb
property.inset-inline-start t8 anchor=49 anchor-size=2j auto=bb
property.interactivity t9 auto inert
property.interest-delay 36 normal
property.interest-delay-end 36 normal
property.interest-delay-start 36 normal
property.interpolate-size nw allow-keywords numeric-only
property.isolation ta auto isolate
property.justify-content se center=3z context_flex=bc context_grid=41 end=4c flex-end=3z flex-start=3z left=bd normal=be right=bd safe=46 space-around=47 space-between=47 space-evenly=47 start=4c stretch=48 unsafe=46
property.justify-items tb anchor-center=49 baseline center=bf context_block=bg context_flex context_grid=bh end=as flex-end flex-start flow-end=4e flow-start=4e left=bf legacy=bf normal right=bf self-end=43 self-start=43 start=as stretch=48
property.justify-self tc anchor-center=49 auto=bi baseline=bh center=bh context_block=bj context_grid=bh context_position_absolute=4i end=bi flex-end=bh flex-start=bh flow-end=4e flow-start=4e left=bi normal=bi right=bi self-end=bh self-start=bh start=bi stretch=bi
property.left td anchor=49 anchor-size=2j auto=6h
property.letter-spacing bx normal=6h percentages=bk svg_elements=bl
property.lighting-color sg currentcolor=9p transparent=9p
property.line-break te anywhere=bm auto=bn loose=bo normal=bp strict=bo
property.line-clamp tf ellipsis=1g height-based_clamping=1g no-ellipsis=1g none=bq string=1g
property.line-height s3 normal=6h
property.link-parameters 1g none
property.list-style s3 inside=5a none=5a outside=5a symbols=br
property.list-style-image s3 none=6h
property.list-style-position qk inside=6h outside=6h
property.list-style-type tg afar=bs amharic=bs amharic-abegede=bs arabic-indic=bt armenian=bu asterisks=bv bengali=bt binary=bw cambodian=bt circle=bx cjk-decimal=by cjk-earthly-branch=bt cjk-heavenly-stem=bt cjk-ideographic=bz decimal=bx decimal-leading-zero=c0 devanagari=bt disc=bx disclosure-closed=c1 disclosure-open=c1 ethiopic=bs ethiopic-abegede=bs ethiopic-abegede-am-et=bs ethiopic-abegede-gez=bs ethiopic-abegede-ti-er=bs ethiopic-abegede-ti-et=bs ethiopic-halehame=c2 ethiopic-halehame-aa-er=bs ethiopic-halehame-aa-et=bs ethiopic-halehame-am=c2 ethiopic-halehame-am-et=bs ethiopic-halehame-gez=bs ethiopic-halehame-om-et=bs ethiopic-halehame-sid-et=bs ethiopic-halehame-so-et=bs ethiopic-halehame-ti-er=c3 ethiopic-halehame-ti-et=c3 ethiopic-halehame-tig=bs ethiopic-numeric=c4 footnotes=bv georgian=bu gujarati=bt gurmukhi=bt hangul=c5 hangul-consonant=c5 hebrew=6h hiragana=6h hiragana-iroha=6h japanese-formal=by japanese-informal=by kannada=bt katakana=6h katakana-iroha=6h khmer=bt korean-hangul-formal=c6 korean-hanja-formal=c6 korean-hanja-informal=c6 lao=bt lower-alpha=bu lower-armenian=c7 lower-greek=bu lower-hexadecimal=bs lower-latin=c8 lower-norwegian=bs lower-roman=bu malayalam=bt mongolian=bt myanmar=bt none=6h octal=c9 oriya=bt oromo=c9 persian=bt sidama=c9 simp-chinese-formal=c6 simp-chinese-informal=c6 somali=c9 square=bx string=ca symbols=br tamil=c4 telugu=bt thai=bt tibetan=bt tigre=c9 tigrinya-er=c9 tigrinya-er-abegede=c9 tigrinya-et=c9 tigrinya-et-abegede=c9 trad-chinese-formal=c6 trad-chinese-informal=c6 upper-alpha=bu upper-armenian=c7 upper-greek=cb upper-hexadecimal=bs upper-latin=bu upper-norwegian=bs upper-roman=bu urdu=c5
property.margin oz anchor-size=2j auto=cc
property.margin-block qr anchor-size=2j auto
property.margin-block-end cd anchor-size=2j auto
property.margin-block-start cd anchor-size=2j auto
property.margin-bottom oz anchor-size=2j auto=cc
property.margin-inline qr anchor-size=2j auto
property.margin-inline-end th anchor-size=2j auto=cd
property.margin-inline-start th anchor-size=2j auto=cd
property.margin-left oz anchor-size=2j auto=cc
property.margin-right oz anchor-size=2j auto=cc
property.margin-top oz anchor-size=2j auto=cc
property.margin-trim ti block block-end block-start inline=ax inline-end=ax inline-start=ax none
property.marker s8 none
property.marker-end s8 none
property.marker-mid s8 none
property.marker-start s8 none
property.mask tj add=ce alpha=ce border-box=cf bottom=cg center=cg content-box=cf exclude=ce fill-box=cf intersect=ce left=cg luminance=ch match-source=ce no-clip=cf no-repeat=cg none=ci padding-box=cf repeat=cg repeat-x=cg repeat-y=cg right=cg round=cg space=cg stroke-box=cf subtract=ce top=cg view-box=cf x-end=5e x-start=5e y-end=5e y-start=5e
property.mask-border tk none=cj repeat=cj round=cj space=cj stretch=cj
property.mask-border-outset tk
property.mask-border-repeat tk repeat=cj round=cj space=cj stretch=cj
property.mask-border-slice tk
property.mask-border-source tk none=cj
property.mask-border-width tk auto=cj
property.mask-clip ce border=ck border-box=cf content=ck content-box=cf fill-box=cf no-clip=cf padding=ck padding-box=cf stroke-box=cf text=ck view-box=cf
property.mask-composite tl add=ce exclude=ce intersect=ce subtract=ce
property.mask-image tm multiple_mask_images=cl none=ci svg_masks=cm
property.mask-mode ch alpha=ce luminance match-source=ce
property.mask-origin ce border=cn border-box=cf content=cn content-box=cf fill-box=cf padding=cn padding-box=cf stroke-box=cf view-box=cf
property.mask-position tl bottom=cg center=cg left=cg right=cg top=cg x-end=5e x-start=5e y-end=5e y-start=5e
property.mask-repeat tl no-repeat=cg repeat=cg repeat-x=cg repeat-y=cg round=cg space=cg
property.mask-size tl auto=co contain=co cover=co
property.mask-type tn alpha luminance
property.math-depth 9y auto-add
property.math-shift to compact normal
property.math-style tp compact normal
property.max-block-size tq anchor-size=49 fit-content=ba fit-content_function=1g max-content=62 min-content=62 none=cp stretch=63
property.max-height tr anchor-size=49 fit-content=cq fit-content_function=1g max-content=az min-content=az none=cr stretch=63
property.max-inline-size cp anchor-size=49 fit-content=ba fit-content_function=1g max-content=cs min-content=cs none stretch=63
property.max-lines 1g auto
property.max-size 1g fit-content max-content min-content none stretch
property.max-width e5 anchor-size=49 fit-content=cq fit-content_function=1g max-content=az min-content=az none=6h stretch=63
property.min-block-size cp anchor-size=49 auto fit-content=ba fit-content_function=1g max-content=cs min-content=cs stretch=63
property.min-height ts anchor-size=49 auto=ct fit-content=cq fit-content_function=1g max-content=az min-content=az stretch=63
property.min-inline-size cp anchor-size=49 auto fit-content=ba fit-content_function=1g max-content=cs min-content=cs stretch=63
property.min-size 1g auto fit-content max-content min-content stretch
property.min-width tt anchor-size=49 auto=ct fit-content=ay fit-content_function=1g max-content=cu min-content=cu stretch=63
property.mix-blend-mode tu color=cv color-burn color-dodge darken difference exclusion hard-light hue=cv lighten luminosity=cv multiply normal overlay plus-darker=cw plus-lighter=cx saturation=cv screen soft-light svg_elements=cy
property.object-fit tv contain=cz cover=cz fill=cz none=cz scale-down=cz
property.object-position tv bottom=d0 center=d0 left=d0 right=d0 top=d0 x-end=5e x-start=5e y-end=5e y-start=5e
property.object-view-box tw none
property.offset tx auto=d1 border-box=d1 bottom=d1 center=d1 content-box=d1 fill-box=d1 left=d1 margin-box=d2 none=d3 normal=3p padding-box=d1 right=d1 stroke-box=d1 top=d1 view-box=d1 x-end=5e x-start=5e y-end=5e y-start=5e
property.offset-anchor ty auto bottom center left right top x-end=5e x-start=5e y-end=5e y-start=5e
property.offset-distance tx
property.offset-path tz basic_shape=d4 border-box=d4 content-box=d4 fill-box=d4 margin-box=d5 none=d6 padding-box=d4 path=d7 ray=d1 stroke-box=d4 url=3p view-box=d4
property.offset-position d1 auto bottom center left normal=3o right top x-end=5e x-start=5e y-end=5e y-start=5e
property.offset-rotate 3j auto=d8 reverse=d8
property.opacity u0 percentage=d9 percentages=d9
property.order se
property.orphans u1
property.outline u2 auto=da currentcolor=58 dashed=db dotted=db double=db groove=db inset=db medium=db none=db outset=db ridge=db solid=db thick=db thin=db transparent=db
property.outline-color u3 currentcolor=58 transparent=db
property.outline-offset u4 inset=1g
property.outline-style u5 auto=dc dashed=dd dotted=dd double=dd groove=dd inset=dd none=dd outset=dd ridge=dd solid=dd
property.outline-width u3 medium=db thick=db thin=db
property.overflow re auto=6n clip=de hidden=6n multiple_keywords=df replaced_elements=dg scroll=6n visible=6n
property.overflow-anchor u6 auto none
property.overflow-block u7 auto clip=dh hidden overlay=di scroll visible
property.overflow-clip-margin u8 border-box=dj content-box=dj padding-box=dj
property.overflow-inline u7 auto clip=dh hidden overlay=di scroll visible
property.overflow-wrap u9 anywhere=dk break-word=dl normal=dm
property.overflow-x ua auto=dn clip=de hidden=dn replaced_elements=dg scroll=dn visible=dn
property.overflow-y ua auto=dn clip=de hidden=dn replaced_elements=dg scroll=dn visible=dn
property.overlay ub auto none
property.overscroll-behavior uc auto=do chain=dp contain=do none=dq
property.overscroll-behavior-block ud auto=dr chain=dp contain=dr none=dr
property.overscroll-behavior-inline ud auto=dr chain=dp contain=dr none=dr
property.overscroll-behavior-x uc auto=ds chain=dp contain=ds none=dq
property.overscroll-behavior-y uc auto=ds chain=dp contain=ds none=dq
property.padding qk
property.padding-block qr
property.padding-block-end cd
property.padding-block-start cd
property.padding-bottom qk
property.padding-inline qr
property.padding-inline-end th
property.padding-inline-start th
property.padding-left qk
property.padding-right qk
property.padding-top qk
property.page ue auto
property.page-break-after uf always=dd auto=dd avoid=dt left=dd right=dd
property.page-break-before uf always=dd auto=dd avoid=dt left=dd right=dd
property.page-break-inside ug auto=du avoid=du
property.paint-order uh fill=dv markers=dv normal=dv stroke=dv
property.path-length 1g none
property.perspective ui none=dw
property.perspective-origin ui bottom=dx center=dx left=dx right=dx top=dx x-end=5e x-start=5e y-end=5e y-start=5e
property.place-content uj baseline center context_flex context_grid=dy end=43 flex-end flex-start normal space-around=47 space-between=47 space-evenly=47 start=43 stretch=dz
property.place-items uk anchor-center=49 baseline center context_flex context_grid end=43 flex-end flex-start flow-end=4e flow-start=4e normal self-end=43 self-start=43 start=43 stretch=44
property.place-self uk anchor-center=49 auto baseline center context_flex context_grid context_position_absolute=4i end=43 flex-end flex-start flow-end=4e flow-start=4e normal self-end=43 self-start=43 start=43 stretch=44
property.pointer-events ul all=e0 auto=e0 bounding-box=e1 fill=e0 html_elements=e2 none=e0 painted=e0 stroke=e0 visible=e0 visiblefill=e3 visiblepainted=e3 visiblestroke=e3
property.position um absolute=6h absolutely_positioned_flex_children=e4 fixed=e5 position_sticky_table_elements=e6 relative=6h static=6h sticky=e7
property.position-anchor un auto=e8 none=e9 normal=ea
property.position-area ef block-end=eb block-start=eb bottom=eb center disables_auto_margins_and_insets=ec end=eb inline-end=eb inline-start=eb left=eb none right=eb self-block-end=eb self-block-start=eb self-end=eb self-inline-end=eb self-inline-start=eb self-start=eb self-x-end=ed self-x-start=ed self-y-end=ed self-y-start=ed span-all=eb span-block-end span-block-start span-bottom span-end span-inline-end span-inline-start span-left span-right span-self-block-end span-self-block-start span-self-end span-self-inline-end span-self-inline-start span-self-start span-self-x-end=ee span-self-x-start=ee span-self-y-end=ee span-self-y-start=ee span-start span-top span-x-end span-x-start span-y-end span-y-start start top=eb x-end=eb x-start=eb y-end=eb y-start=eb
property.position-try 49 block-end=ef block-start=ef bottom=ef center=ef end=ef flip-block flip-inline flip-start flip-x=eg flip-y=eg inline-end=ef inline-start=ef left=ef none right=ef self-block-end=ef self-block-start=ef self-end=ef self-inline-end=ef self-inline-start=ef self-start=ef self-x-end=ed self-x-start=ed self-y-end=ed self-y-start=ed span-all=ef span-block-end=ef span-block-start=ef span-bottom=ef span-end=ef span-inline-end=ef span-inline-start=ef span-left=ef span-right=ef span-self-block-end=ef span-self-block-start=ef span-self-end=ef span-self-inline-end=ef span-self-inline-start=ef span-self-start=ef span-self-x-end=ee span-self-x-start=ee span-self-y-end=ee span-self-y-start=ee span-start=ef span-top=ef span-x-end=ef span-x-start=ef span-y-end=ef span-y-start=ef start=ef top=ef x-end=ef x-start=ef y-end=ef y-start=ef
property.position-try-fallbacks uo block-end=ef block-start=ef bottom=ef center=ef end=ef flip-block flip-inline flip-start flip-x=eg flip-y=eg inline-end=ef inline-start=ef left=ef none position-area=eh right=ef self-block-end=ef self-block-start=ef self-end=ef self-inline-end=ef self-inline-start=ef self-start=ef self-x-end=ed self-x-start=ed self-y-end=ed self-y-start=ed span-all=ef span-block-end=ef span-block-start=ef span-bottom=ef span-end=ef span-inline-end=ef span-inline-start=ef span-left=ef span-right=ef span-self-block-end=ef span-self-block-start=ef span-self-end=ef span-self-inline-end=ef span-self-inline-start=ef span-self-start=ef span-self-x-end=ee span-self-x-start=ee span-self-y-end=ee span-self-y-start=ee span-start=ef span-top=ef span-x-end=ef span-x-start=ef span-y-end=ef span-y-start=ef start=ef top=ef x-end=ef x-start=ef y-end=ef y-start=ef
property.position-try-order up most-block-size most-height most-inline-size most-width normal
property.position-visibility uq always anchor-valid=ei anchor-visible=ei anchors-valid=ej anchors-visible no-overflow
property.print-color-adjust ur economy=ek exact=ek
property.quotes us auto=el none=em
property.r s0
property.reading-flow 35 flex-flow flex-visual grid-columns grid-order grid-rows normal source-order
property.reading-order 35
property.resize ut block=en block_level_support=eo both=ep horizontal=ep iframe_elements=eq inline=en none=ep replaced_elements=eq vertical=ep
property.right td anchor=49 anchor-size=2j auto=6h
property.rotate uu none x_y_z_angle
property.row-gap 7p flex_context=7o grid_context normal=er
property.row-rule 7t currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.row-rule-break 7t intersection none normal
property.row-rule-color 7t currentcolor transparent
property.row-rule-inset 7t overlap-join
property.row-rule-inset-cap 7t overlap-join
property.row-rule-inset-cap-end 7t overlap-join
property.row-rule-inset-cap-start 7t overlap-join
property.row-rule-inset-end 7t overlap-join
property.row-rule-inset-junction 7t overlap-join
property.row-rule-inset-junction-end 7t overlap-join
property.row-rule-inset-junction-start 7t overlap-join
property.row-rule-inset-start 7t overlap-join
property.row-rule-style 7t dashed dotted double groove hidden inset none outset ridge solid
property.row-rule-visibility-items 7t all around between normal
property.row-rule-width 7t medium thick thin
property.ruby-align uv center space-around space-between start
property.ruby-overhang uw auto none spaces=es
property.ruby-position ux alternate=et inter-character=eu over=ev under=ev
property.rule 7t currentcolor dashed dotted double groove hidden inset medium none outset ridge solid thick thin transparent
property.rule-break 7t intersection none normal
property.rule-color 7t currentcolor transparent
property.rule-inset 7t overlap-join
property.rule-inset-cap 7t overlap-join
property.rule-inset-end 7t overlap-join
property.rule-inset-junction 7t overlap-join
property.rule-inset-start 7t overlap-join
property.rule-overlap 7t column-over-row row-over-column
property.rule-style 7t dashed dotted double groove hidden inset none outset ridge solid
property.rule-visibility-items 7t all around between normal
property.rule-width 7t medium thick thin
property.rx uy auto=ew
property.ry uy auto=ew
property.scale uu none
property.scroll-axis-lock uz auto none
property.scroll-behavior v0 auto smooth
property.scroll-initial-target 2 nearest none
property.scroll-margin v1
property.scroll-margin-block v2
property.scroll-margin-block-end v2
property.scroll-margin-block-start v2
property.scroll-margin-bottom v3
property.scroll-margin-inline v2
property.scroll-margin-inline-end v2
property.scroll-margin-inline-start v2
property.scroll-margin-left v3
property.scroll-margin-right v3
property.scroll-margin-top v3
property.scroll-marker-group t9 after before none
property.scroll-padding v4 auto=ex
property.scroll-padding-block v2 auto
property.scroll-padding-block-end v2 auto
property.scroll-padding-block-start v2 auto
property.scroll-padding-bottom v4 auto=ey
property.scroll-padding-inline v2 auto
property.scroll-padding-inline-end v2 auto
property.scroll-padding-inline-start v2 auto
property.scroll-padding-left v4 auto=ey
property.scroll-padding-right v4 auto=ey
property.scroll-padding-top v4 auto=ey
property.scroll-snap-align ex center end none start
property.scroll-snap-stop v5 always normal
property.scroll-snap-type v6 block=ex both=ex inline=ex none=ez pair=f0 x=ex y=ex
property.scroll-target-group rc auto none
property.scroll-timeline or none
property.scroll-timeline-axis or block inline x y
property.scroll-timeline-name or none
property.scrollbar-color v7 auto
property.scrollbar-gutter v8 auto stable
property.scrollbar-width v9 auto none thin
property.shape-image-threshold va percentages=f1
property.shape-margin va
property.shape-outside va border-box circle content-box gradient image inset margin-box none padding-box path=f2 polygon rect=f3 xywh=f3
property.shape-rendering ri auto crispedges=f4 geometricprecision=f4 optimizespeed=f4
property.size 1g auto fit-content max-content min-content stretch
property.speak vb
property.speak-as vc digits literal-punctuation no-punctuation normal spell-out
property.stop-color s8 currentcolor=f5 transparent=f5
property.stop-opacity s8
property.stroke vd none
property.stroke-color vc currentcolor transparent
property.stroke-dasharray vd none
property.stroke-dashoffset vd
property.stroke-linecap vd butt round square
property.stroke-linejoin vd bevel miter round
property.stroke-miterlimit vd
property.stroke-opacity vd
property.stroke-width vd
property.tab-size ve is_animatable=f6 length=f7
property.table-layout vf auto fixed
property.text-align oz center=f8 end=f9 justify=6h left=f8 match-parent=fa right=f8 start=f9
property.text-align-last vg auto=fb center=fc end=fd justify=fc left=fc match-parent=d2 right=fc start=fd
property.text-anchor vh end middle start
property.text-autospace vi auto=fe ideograph-alpha=fe ideograph-numeric=fe insert=ff no-autospace normal
property.text-box vj alphabetic auto cap ex ideographic=fg ideographic-ink=fg inline_elements=fh none normal text trim-both trim-end trim-start
property.text-box-edge vj alphabetic auto cap ex ideographic=fg ideographic-ink=fg text
property.text-box-trim vj inline_elements=fh none trim-both trim-end trim-start
property.text-combine-upright vk all none
property.text-decoration oz auto=fi blink=fj currentcolor=fk dashed=fk dotted=fk double=fk from-font=fi grammar-error=fl includes_color-and-style=fm includes_thickness=fi line-through=fn none=fn overline=fn percentage=fo solid=fk spelling-error=fl transparent=fk underline=fn wavy=fk
property.text-decoration-color vl currentcolor=fp transparent=fp
property.text-decoration-inset vm auto
property.text-decoration-line vl blink=fq grammar-error=fl line-through=fp none=fp overline=fp spelling-error=fl underline=fp
property.text-decoration-skip vn auto=fr none=fr
property.text-decoration-skip-ink vo all=fs auto=ft none=ft
property.text-decoration-skip-spaces vp all end none start
property.text-decoration-style vl dashed=fp dotted=fp double=fp solid=fp wavy=fp
property.text-decoration-thickness vq auto=fu from-font=fu percentage=fo
property.text-emphasis vr circle=fv currentcolor=fv dot=fv double-circle=fv filled=fv none=fv open=fv sesame=fv transparent=fv triangle=fv
property.text-emphasis-color vr currentcolor=fv transparent=fv
property.text-emphasis-position vr auto=fw left=fx over=fy right=fx under=fy
property.text-emphasis-style vr circle dot double-circle filled none open sesame triangle
property.text-fit 28 consistent grow none per-line per-line-all percentage shrink
property.text-indent ow each-line=fz hanging=fz
property.text-justify vs auto=g0 inter-character=g0 inter-word=g0 none=g0
property.text-orientation vt mixed=g1 sideways=g2 upright=g3
property.text-overflow vu clip=g4 ellipsis=g4 string=g5 two_value_syntax=g6
property.text-rendering vv auto=g7 geometricprecision=g8 optimizelegibility=g9 optimizespeed=g9
property.text-shadow vw none=ga
property.text-size-adjust vx auto none percentages=gb
property.text-spacing-trim vy normal space-all space-first trim-start
property.text-transform vz capitalize dutch_ij_digraph=gc full-size-kana=gd full-width=ge greek_accented_characters=gf lowercase=6h lowercase_sigma=gg math-auto=gh none=6h turkic_is=ai uppercase=6h uppercase_eszett=gi
property.text-underline-offset fu auto percentage=gj
property.text-underline-position w0 auto=gk from-font=gl left=gm right=gm under=gn
property.text-wrap w1 auto=go balance=gp nowrap=gq pretty=gr stable=gs wrap=gq
property.text-wrap-mode w2 nowrap wrap
property.text-wrap-style w3 auto balance pretty=gt stable
property.timeline-scope w4 all=gu none
property.timeline-trigger qb auto none normal
property.timeline-trigger-activation-range qb normal
property.timeline-trigger-activation-range-end qb normal
property.timeline-trigger-activation-range-start qb normal
property.timeline-trigger-active-range qb auto normal
property.timeline-trigger-active-range-end qb auto normal
property.timeline-trigger-active-range-start qb auto normal
property.timeline-trigger-name qb none
property.timeline-trigger-source qb auto none
property.top r6 anchor=49 anchor-size=2j auto=6h
property.touch-action w5 manipulation none=gv pan-down=gw pan-left=gw pan-right=gw pan-up=gw pan-x=gv pan-y=gv pinch-zoom=gx
property.transform w6 3d=gy none=gz
property.transform-box w7 border-box=h0 content-box=h1 fill-box stroke-box=h1 view-box
property.transform-origin w8 bottom=h2 center=h2 left=h2 right=h2 svg_elements=h3 three_value_syntax=h4 top=h2
property.transform-style w9 flat=h5 preserve-3d=h5
property.transition wa all=h6 allow-discrete=h7 ease=h6 ease-in=h6 ease-in-out=h6 ease-out=h6 gradients_can_animate=h8 linear=h6 none=h6 normal=h7 step-end=h6 step-start=h6 transition-behavior=h9
property.transition-behavior wb allow-discrete=h9 normal=h9 transitionable_content-visibility=ha transitionable_display=ha
property.transition-delay wa
property.transition-duration wa
property.transition-property wa all=hb ident_value=hc none=hb
property.transition-timing-function wa ease=h6 ease-in=h6 ease-in-out=h6 ease-out=h6 jump=3u linear=h6 step-end=h6 step-start=h6
property.translate uu none
property.trigger-scope qb all none
property.unicode-bidi wc bidi-override=hd embed=hd isolate=he isolate-override=he normal=hd plaintext=he
property.user-modify 1g read-write-plaintext-only=hf
property.user-select wd all=hg auto=hh none=hi text=hh
property.vector-effect we non-scaling-stroke none
property.vertical-align um alphabetic=hj baseline=6h bottom=6h center=4m central=hj first=4m hanging=hj ideographic=hj last=4m mathematical=hj middle=6h sub=6h super=6h text-bottom=6h text-top=6h top=6h
property.view-timeline or none
property.view-timeline-axis or block inline x y
property.view-timeline-inset or auto
property.view-timeline-name or none
property.view-transition-class wf none
property.view-transition-group rc contain nearest normal
property.view-transition-name wg match-element=hk none
property.view-transition-scope r4 all none
property.visibility wh collapse=hl hidden=6h visible=6h
property.white-space wi break-spaces=hm collapse=hn discard-after=ho discard-before=ho discard-inner=ho none=ho normal=6h nowrap pre=hp pre-line=hq pre-wrap=hr preserve=hn preserve-breaks=hn preserve-spaces=hs shorthand_values=ht svg_elements=hu textarea_support=hv wrap=hn
property.white-space-collapse gq break-spaces collapse preserve preserve-breaks preserve-spaces=hs
property.white-space-trim ho discard-after discard-before discard-inner none
property.widows u1
property.width bx anchor-size=49 auto=6h fit-content=ay fit-content_function=1g is_animatable=hw max-content=az min-content=cu stretch=b0
property.will-change wj auto contents scroll-position
property.window-drag wk move none
property.word-break wl auto-phrase=hx break-all=hy break-word=hz keep-all=i0 normal=hy
property.word-spacing wm normal percentages=i1 svg_elements=i2
property.wrap-inside ho auto avoid
property.writing-mode wn horizontal-tb=i3 lr=i4 lr-tb=i4 rl=i4 rl-tb=i4 sideways-lr=i5 sideways-rl=i5 tb=i4 tb-rl=i4 vertical-lr=i3 vertical-rl=i3 vertical_oriented_form_controls=i6
property.x wo
property.y wo
property.z-index um auto=5p negative_values=i7
property.zoom wp is_animatable=i8 reset=i9
selector.-moz-color-swatch wq
selector.-moz-first-node m7
selector.-moz-last-node m7
selector.-moz-list-bullet ju
selector.-moz-list-number ju
selector.-moz-only-whitespace ju
selector.-moz-progress-bar le
selector.-moz-range-progress l2
selector.-moz-range-thumb wr
selector.-moz-range-track wr
selector.-moz-window-inactive ws
selector.-webkit-inner-spin-button c5
selector.-webkit-meter-bar m8
selector.-webkit-meter-even-less-good-value m8
selector.-webkit-meter-inner-element wt
selector.-webkit-meter-optimum-value m8
selector.-webkit-meter-suboptimum-value m8
selector.-webkit-progress-bar lt
selector.-webkit-progress-inner-element wt
selector.-webkit-progress-value lt
selector.-webkit-resizer wu
selector.-webkit-scrollbar wv
selector.-webkit-scrollbar-button ww
selector.-webkit-scrollbar-corner ww
selector.-webkit-scrollbar-thumb ww
selector.-webkit-scrollbar-track ww
selector.-webkit-scrollbar-track-piece ww
selector.-webkit-search-cancel-button mv
selector.-webkit-search-results-button mv
selector.-webkit-slider-runnable-track wx
selector.-webkit-slider-thumb wy
selector.active wz non_a_elements=98 top-layer_ancestor_matching_boundary=7t
selector.active-view-transition x0
selector.active-view-transition-type x1
selector.after x2 animation_and_transition_support=ia nested_marker=ib
selector.any-link x3 not_match_link=ic
selector.attribute x4 case_insensitive_modifier=id case_sensitive_modifier=ie
selector.autofill x5
selector.backdrop x6 dialog=if fullscreen=ig inherit_from_originating_element=ih popover=ii
selector.before x7 animation_and_transition_support=ia nested_marker=ib
selector.buffering x8
selector.checked x9
selector.checkmark xa
selector.child tt
selector.class oz
selector.column t9 nested_scroll-marker
selector.cue xb arguments=ij selector_argument=ij
selector.default xc
selector.defined xd
selector.descendant oz
selector.details-content xe
selector.dir xf
selector.disabled x9
selector.empty xg
selector.enabled x9
selector.field-content xh
selector.file-selector-button xi
selector.first xj
selector.first-child xk no_parent_required=ik
selector.first-letter xl dutch_ij_digraph=il svg_text_element=hs
selector.first-line xm svg_text_element=hs
selector.first-of-type xn
selector.focus xo
selector.focus-visible xp
selector.focus-within xq top-layer_ancestor_matching_boundary=7t
selector.fullscreen xr all_elements=im
selector.future wt
selector.grammar-error xs
selector.has xt
selector.has-slotted xu
selector.heading xv arguments=1g
selector.headingfunction 1g
selector.highlight xw
selector.host xd arguments
selector.host-context vx
selector.hostfunction xd
selector.hover xx a_elements=in all_elements=io top-layer_ancestor_matching_boundary=7t
selector.id oz
selector.in-range xy
selector.indeterminate xz checkbox=ip progress=iq radio=ir
selector.interest-button 7t
selector.interest-source 36
selector.interest-target 36
selector.invalid y0 form=is
selector.is y1 forgiving_selector_list=it
selector.lang y2 argument_list=iu wildcards=iu
selector.last-child oa no_parent_required=ik
selector.last-of-type xn
selector.left y3
selector.link y4 not_match_link=iv
selector.list oz
selector.marker y5 animation_and_transition_support=iw counter_support=ix quotes_support=ix
selector.modal y6
selector.muted x8
selector.namespace y7
selector.navigation-source f0
selector.nesting y8 at-scope=iy
selector.next-sibling y9
selector.not xg selector_list=iz
selector.nth-child ya no_parent_required=ik of_syntax=j0
selector.nth-last-child yb no_parent_required=ik of_syntax=j0
selector.nth-last-of-type yc
selector.nth-of-type xn
selector.only-child yd no_parent_required=j1
selector.only-of-type xn
selector.open ye
selector.optional y0
selector.out-of-range xy
selector.part yf
selector.past wt
selector.paused x8
selector.picker 4w
selector.picker-icon xa
selector.picture-in-picture yg
selector.placeholder yh
selector.placeholder-shown yi non_text_types=j2
selector.playing x8
selector.popover-open ii
selector.read-only yj
selector.read-write yj
selector.required yk
selector.right y3
selector.root yl
selector.scope ym dom_api
selector.scroll-button t9 block-end block-start down inline-end inline-start left right star up
selector.scroll-marker t9
selector.scroll-marker-group t9
selector.search-text 3
selector.seeking x8
selector.selection yn text-decoration=j3
selector.slotted yo
selector.spelling-error xs
selector.stalled x8
selector.state yp
selector.subsequent-sibling x4
selector.target yq
selector.target-after 36
selector.target-before 36
selector.target-current t9
selector.target-text yr
selector.type oz namespaces=j4
selector.universal y9 namespaces=j4
selector.user-invalid ys
selector.user-valid ys
selector.valid y0 form=is
selector.view-transition yt
selector.view-transition-group yt
selector.view-transition-group-children rc
selector.view-transition-image-pair yt
selector.view-transition-new yt
selector.view-transition-old yt
selector.visited bx not_match_link=j5 privacy_measures=j6
selector.volume-locked x8
selector.where y1 forgiving_selector_list=it
selector.xr-overlay yu
type.color yv from_currentcolor
type.display-p3 yw
type.hex-color oz alpha=j7
type.position 5s four_value_syntax
type.ratio yx number_value
unit.cap yy
unit.ch yz
unit.cm z0
unit.cqb na
unit.cqh na
unit.cqi na
unit.cqmax na
unit.cqmin na
unit.cqw na
unit.deg z1
unit.dpcm z2
unit.dpi z2
unit.dppx z3
unit.dvb z4
unit.dvh z4
unit.dvi z4
unit.dvmax z4
unit.dvmin z4
unit.dvw z4
unit.em z0
unit.ex bx
unit.fr z5
unit.grad z1
unit.ic z6
unit.in z0
unit.lh z7
unit.lvb z4
unit.lvh z4
unit.lvi z4
unit.lvmax z4
unit.lvmin z4
unit.lvw z4
unit.mm z0
unit.ms z8
unit.pc z0
unit.pt z0
unit.px z0
unit.q z9
unit.rad z1
unit.rcap za
unit.rch zb
unit.rem zc
unit.rex zb
unit.ric zb
unit.rlh zd
unit.s z8
unit.svb z4
unit.svh z4
unit.svi z4
unit.svmax z4
unit.svmin z4
unit.svw z4
unit.turn ze
unit.vb z4
unit.vh zf
unit.vi z4
unit.vmax zg
unit.vmin zh
unit.vw zf
unit.x zi`;
export const spellings: string = `at-rule.keyframes -webkit-keyframes=j8 -moz-keyframes=j9 -o-keyframes=ja
function.calc -webkit-calc=jb -moz-calc=jc
function.element -moz-element=jd
function.image-set -webkit-image-set=je
function.linear-gradient -webkit-linear-gradient=jf -moz-linear-gradient=jg -o-linear-gradient=jh
function.radial-gradient -webkit-radial-gradient=ji -moz-radial-gradient=jg -o-radial-gradient=jj
function.repeating-linear-gradient -webkit-repeating-linear-gradient=jf -moz-repeating-linear-gradient=jg -o-repeating-linear-gradient=jh
function.repeating-radial-gradient -webkit-repeating-radial-gradient=jf -moz-repeating-radial-gradient=jk -o-repeating-radial-gradient=ja
keyword.initial -moz-initial=jl
property.align-content -webkit-align-content=jm -ms-flex-line-pack=l0
property.align-items -webkit-align-items=jm -ms-flex-align=l0
property.align-self -webkit-align-self=jn -ms-flex-item-align=l0
property.animation -webkit-animation=jo -moz-animation=j9 -o-animation=ja
property.animation-delay -webkit-animation-delay=jp -moz-animation-delay=j9 -o-animation-delay=ja
property.animation-direction -webkit-animation-direction=jp -moz-animation-direction=j9 -o-animation-direction=ja
property.animation-duration -webkit-animation-duration=jq -moz-animation-duration=j9 -o-animation-duration=ja
property.animation-fill-mode -webkit-animation-fill-mode=jr -moz-animation-fill-mode=j9 -o-animation-fill-mode=ja
property.animation-iteration-count -webkit-animation-iteration-count=jp -moz-animation-iteration-count=j9 -o-animation-iteration-count=ja
property.animation-name -webkit-animation-name=jp -moz-animation-name=j9 -o-animation-name=ja
property.animation-play-state -webkit-animation-play-state=js -moz-animation-play-state=j9 -o-animation-play-state=ja
property.animation-timing-function -webkit-animation-timing-function=jp -moz-animation-timing-function=j9 -o-animation-timing-function=ja
property.appearance -webkit-appearance=jt -moz-appearance=ju
property.backdrop-filter -webkit-backdrop-filter=jv
property.backface-visibility -webkit-backface-visibility=jw -moz-backface-visibility=jx
property.background-clip -webkit-background-clip=jy -moz-background-clip=jz
property.background-origin -webkit-background-origin=k0 -moz-background-origin=jz
property.background-size -webkit-background-size=jy -moz-background-size=k1 -o-background-size=k2
property.block-size -webkit-logical-height=k3
property.block-size.fit-content -moz-fit-content=k4
property.block-size.max-content -moz-max-content=k4
property.block-size.min-content -moz-min-content=k4
property.border-bottom-left-radius -webkit-border-bottom-left-radius=jy -moz-border-radius-bottomleft=k5
property.border-bottom-right-radius -webkit-border-bottom-right-radius=jy -moz-border-radius-bottomright=k5
property.border-image -webkit-border-image=k6 -moz-border-image=k7 -o-border-image=k8
property.border-inline-end-color -moz-border-end-color=k9
property.border-inline-end-style -moz-border-end-style=k9
property.border-inline-end-width -moz-border-end-width=k9
property.border-inline-start-color -moz-border-start-color=k9
property.border-inline-start-style -moz-border-start-style=k9
property.border-radius -webkit-border-radius=ka -moz-border-radius=k5
property.border-top-left-radius -webkit-border-top-left-radius=jy -moz-border-radius-topleft=k5
property.border-top-right-radius -webkit-border-top-right-radius=jy -moz-border-radius-topright=k5
property.box-decoration-break -webkit-box-decoration-break=kb
property.box-shadow -webkit-box-shadow=kc -moz-box-shadow=kd
property.box-sizing -webkit-box-sizing=ke -moz-box-sizing=ju
property.clip-path -webkit-clip-path=kf
property.column-count -webkit-column-count=kg -moz-column-count=kh
property.column-fill -moz-column-fill=ki -webkit-column-fill=kj
property.column-rule -webkit-column-rule=kk -moz-column-rule=kl
property.column-rule-color -webkit-column-rule-color=kk -moz-column-rule-color=kl
property.column-rule-style -webkit-column-rule-style=kk -moz-column-rule-style=kl
property.column-rule-width -webkit-column-rule-width=kk -moz-column-rule-width=kl
property.column-span -webkit-column-span=km
property.column-width -webkit-column-width=kn -moz-column-width=ko
property.columns -webkit-columns=kp -moz-columns=kq
property.cursor.grab -webkit-grab=kr -moz-grab=ks
property.cursor.grabbing -webkit-grabbing=kt
property.cursor.zoom-in -webkit-zoom-in=ku -moz-zoom-in=kv
property.cursor.zoom-out -webkit-zoom-out=ku -moz-zoom-out=kv
property.display.flex -webkit-flex=kw -ms-flexbox=kx
property.display.inline-flex -webkit-inline-flex=kw -ms-inline-flexbox=ky
property.filter -webkit-filter=kz
property.fit-tolerance flow-tolerance=8x
property.flex -webkit-flex=jn -ms-flex=l0
property.flex-basis -webkit-flex-basis=l1 -ms-flex-preferred-size=l0
property.flex-basis.fit-content -moz-fit-content=l2
property.flex-basis.max-content -moz-max-content=l2
property.flex-basis.min-content -moz-min-content=l2
property.flex-direction -webkit-flex-direction=jm -ms-flex-direction=l0
property.flex-flow -webkit-flex-flow=l3 -ms-flex-flow=l0
property.flex-grow -webkit-flex-grow=l4 -ms-flex-positive=l0
property.flex-shrink -webkit-flex-shrink=l5 -ms-flex-negative=l0
property.flex-wrap -webkit-flex-wrap=kw -ms-flex-wrap=l0
property.font-feature-settings -webkit-font-feature-settings=l6 -moz-font-feature-settings=l7
property.font-kerning -webkit-font-kerning=l8
property.font-language-override -moz-font-language-override=y
property.font-variant-ligatures -webkit-font-variant-ligatures=l9
property.gap grid-gap=aq
property.height.fit-content -moz-fit-content=k4 -webkit-fit-content=cw
property.height.max-content -moz-max-content=k9 -webkit-max-content=cw
property.height.min-content -moz-min-content=k9 -webkit-min-content=cw
property.height.stretch -webkit-fill-available=la
property.hyphenate-character -webkit-hyphenate-character=lb
property.hyphens -webkit-hyphens=lc -ms-hyphens=ld -moz-hyphens=le
property.image-rendering.crisp-edges -moz-crisp-edges=jg
property.ime-mode -ms-ime-mode=lf
property.initial-letter -webkit-initial-letter=lg
property.inline-size -webkit-logical-width=k3
property.inline-size.fit-content -moz-fit-content=k4
property.inline-size.max-content -moz-max-content=k4
property.inline-size.min-content -moz-min-content=k4
property.inset-block offset-block=lh
property.inset-block-end offset-block-end=lh
property.inset-block-start offset-block-start=lh
property.inset-inline offset-inline=lh
property.inset-inline-end offset-inline-end=lh
property.inset-inline-start offset-inline-start=lh
property.justify-content -webkit-justify-content=jn -ms-flex-pack=l0
property.line-break -webkit-line-break=li -ms-line-break=ky
property.list-style-type.arabic-indic -moz-arabic-indic=ju
property.list-style-type.bengali -moz-bengali=ju
property.list-style-type.cjk-earthly-branch -moz-cjk-earthly-branch=ju
property.list-style-type.cjk-heavenly-stem -moz-cjk-heavenly-stem=ju
property.list-style-type.devanagari -moz-devanagari=ju
property.list-style-type.ethiopic-halehame -moz-ethiopic-halehame=ju
property.list-style-type.ethiopic-halehame-am -moz-ethiopic-halehame-am=ju
property.list-style-type.ethiopic-halehame-ti-er -moz-ethiopic-halehame-ti-er=ju
property.list-style-type.ethiopic-halehame-ti-et -moz-ethiopic-halehame-ti-et=ju
property.list-style-type.ethiopic-numeric -moz-ethiopic-numeric=ju
property.list-style-type.gujarati -moz-gujarati=ju
property.list-style-type.gurmukhi -moz-gurmukhi=ju
property.list-style-type.hangul -moz-hangul=ju
property.list-style-type.hangul-consonant -moz-hangul-consonant=ju
property.list-style-type.japanese-formal -moz-japanese-formal=ju
property.list-style-type.japanese-informal -moz-japanese-informal=ju
property.list-style-type.kannada -moz-kannada=ju
property.list-style-type.khmer -moz-khmer=ju
property.list-style-type.lao -moz-lao=ju
property.list-style-type.malayalam -moz-malayalam=ju
property.list-style-type.myanmar -moz-myanmar=ju
property.list-style-type.oriya -moz-oriya=ju
property.list-style-type.persian -moz-persian=ju
property.list-style-type.simp-chinese-formal -moz-simp-chinese-formal=ju
property.list-style-type.simp-chinese-informal -moz-simp-chinese-informal=ju
property.list-style-type.tamil -moz-tamil=ju
property.list-style-type.telugu -moz-telugu=ju
property.list-style-type.thai -moz-thai=ju
property.list-style-type.trad-chinese-formal -moz-trad-chinese-formal=ju
property.list-style-type.trad-chinese-informal -moz-trad-chinese-informal=ju
property.list-style-type.urdu -moz-urdu=lj
property.margin-block-end -webkit-margin-after=k3
property.margin-block-start -webkit-margin-before=k3
property.margin-inline-end -webkit-margin-end=lk -moz-margin-end=k9
property.margin-inline-start -webkit-margin-start=lk -moz-margin-start=k9
property.mask -webkit-mask=ll
property.mask-border -webkit-mask-box-image=cj
property.mask-border-outset -webkit-mask-box-image-outset=cj
property.mask-border-repeat -webkit-mask-box-image-repeat=cj
property.mask-border-slice -webkit-mask-box-image-slice=cj
property.mask-border-source -webkit-mask-box-image-source=cj
property.mask-border-width -webkit-mask-box-image-width=cj
property.mask-clip -webkit-mask-clip=lm
property.mask-image -webkit-mask-image=lm
property.mask-origin -webkit-mask-origin=lm
property.mask-position -webkit-mask-position=ll
property.mask-repeat -webkit-mask-repeat=ll
property.mask-size -webkit-mask-size=ln
property.max-block-size.max-content -moz-max-content=k4
property.max-block-size.min-content -moz-min-content=k4
property.max-height.fit-content -webkit-fit-content=lo -moz-fit-content=lp
property.max-height.max-content -moz-max-content=k9 -webkit-max-content=cw
property.max-height.min-content -moz-min-content=k9 -webkit-min-content=cw
property.max-height.stretch -webkit-fill-available=lq
property.max-inline-size.fit-content -moz-fit-content=k4
property.max-inline-size.max-content -moz-max-content=k4
property.max-inline-size.min-content -moz-min-content=k4
property.max-width.fit-content -webkit-fit-content=lo -moz-fit-content=lp
property.max-width.max-content -webkit-max-content=lr -moz-max-content=k9
property.max-width.min-content -webkit-min-content=lo -moz-min-content=k9
property.max-width.stretch -webkit-fill-available=ls -moz-available=k9
property.min-block-size.max-content -moz-max-content=k4
property.min-block-size.min-content -moz-min-content=k4
property.min-height.fit-content -webkit-fit-content=lo -moz-fit-content=k9
property.min-height.max-content -moz-max-content=k9 -webkit-max-content=cw
property.min-height.min-content -moz-min-content=k9 -webkit-min-content=cw
property.min-height.stretch -webkit-fill-available=lq
property.min-inline-size.fit-content -moz-fit-content=k4
property.min-inline-size.max-content -moz-max-content=k4
property.min-inline-size.min-content -moz-min-content=k4
property.min-width.fit-content -webkit-fit-content=lt -moz-fit-content=k9
property.min-width.max-content -webkit-max-content=lu -moz-max-content=k9
property.min-width.min-content -webkit-min-content=lv -moz-min-content=k9
property.min-width.stretch -webkit-fill-available=ls -moz-available=k9
property.object-fit -o-object-fit=jj
property.object-position -o-object-position=jj
property.opacity -moz-opacity=lw
property.order -webkit-order=jn -ms-flex-order=l0
property.outline -moz-outline=lx
property.outline-color -moz-outline-color=lx
property.outline-style -moz-outline-style=lx
property.outline-width -moz-outline-width=lx
property.overflow-wrap word-wrap=ly
property.overflow-x -ms-overflow-x=ky
property.overflow-y -ms-overflow-y=ky
property.padding-inline-end -webkit-padding-end=lk -moz-padding-end=k9
property.padding-inline-start -webkit-padding-start=lk -moz-padding-start=k9
property.perspective -webkit-perspective=lz -moz-perspective=jx
property.perspective-origin -webkit-perspective-origin=lz -moz-perspective-origin=jx
property.position.sticky -webkit-sticky=fr
property.print-color-adjust -webkit-print-color-adjust=m0 color-adjust=m1
property.row-gap grid-row-gap=8w
property.scroll-margin scroll-snap-margin=m2
property.scroll-margin-bottom scroll-snap-margin-bottom=m2
property.scroll-margin-left scroll-snap-margin-left=m2
property.scroll-margin-right scroll-snap-margin-right=m2
property.scroll-margin-top scroll-snap-margin-top=m2
property.shape-margin -webkit-shape-margin=m3
property.tab-size -moz-tab-size=y -o-tab-size=k8
property.text-align.match-parent -webkit-match-parent=m4
property.text-align-last -moz-text-align-last=m5
property.text-decoration-color -moz-text-decoration-color=m6 -webkit-text-decoration-color=kj
property.text-decoration-line -moz-text-decoration-line=m6 -webkit-text-decoration-line=kj
property.text-decoration-style -moz-text-decoration-style=m6 -webkit-text-decoration-style=kj
property.text-emphasis -webkit-text-emphasis=lt
property.text-emphasis-color -webkit-text-emphasis-color=lt
property.text-emphasis-position -webkit-text-emphasis-position=lt
property.text-emphasis-style -webkit-text-emphasis-style=lt
property.text-justify.inter-character distribute=m7
property.text-orientation -webkit-text-orientation=m8
property.text-orientation.sideways sideways-right=m9
property.text-overflow -o-text-overflow=ma -ms-text-overflow=ky
property.text-size-adjust -webkit-text-size-adjust=mb -moz-text-size-adjust=mc
property.text-underline-position -webkit-text-underline-position=cw
property.touch-action -ms-touch-action=l0
property.transform -webkit-transform=md -moz-transform=k7 -o-transform=k8 -ms-transform=me
property.transform-origin -webkit-transform-origin=mf -moz-transform-origin=k7 -o-transform-origin=k8 -ms-transform-origin=me
property.transform-style -webkit-transform-style=lz -moz-transform-style=jx
property.transition -webkit-transition=mg -moz-transition=mh -o-transition=mi -ms-transition=l0
property.transition-delay -webkit-transition-delay=mj -moz-transition-delay=mk -o-transition-delay=jj -ms-transition-delay=l0
property.transition-duration -webkit-transition-duration=mg -moz-transition-duration=mk -o-transition-duration=ml -ms-transition-duration=l0
property.transition-property -webkit-transition-property=mm -moz-transition-property=mk -o-transition-property=jj -ms-transition-property=l0
property.transition-timing-function -webkit-transition-timing-function=mm -moz-transition-timing-function=mk -o-transition-timing-function=jj -ms-transition-timing-function=l0
property.unicode-bidi.isolate -webkit-isolate=mn -moz-isolate=mo
property.unicode-bidi.isolate-override -moz-isolate-override=mp -webkit-isolate-override=fr
property.unicode-bidi.plaintext -moz-plaintext=mo -webkit-plaintext=mq
property.user-select -webkit-user-select=mr -ms-user-select=h8 -moz-user-select=ju
property.white-space.pre-wrap -moz-pre-wrap=lx
property.width.fit-content -webkit-fit-content=ls -moz-fit-content=k9
property.width.max-content -webkit-max-content=ms -moz-max-content=k9
property.width.min-content -moz-min-content=k9 -webkit-min-content=cw
property.width.stretch -webkit-fill-available=mt -moz-available=k9
property.word-break -ms-word-break=ky
property.writing-mode -webkit-writing-mode=mu
selector.any-link :-webkit-any-link=mv :-moz-any-link=mw
selector.autofill :-webkit-autofill=mx
selector.backdrop ::-webkit-backdrop=my ::-ms-backdrop=mz
selector.dir :-moz-dir=n0
selector.file-selector-button ::-webkit-file-upload-button=mv ::-ms-browse=h8
selector.fullscreen :-webkit-full-screen=n1 :-moz-full-screen=g6 :-ms-fullscreen=n2
selector.is :-webkit-any=n3 :-moz-any=y :matches=n4
selector.placeholder ::-webkit-input-placeholder=n5 ::-ms-input-placeholder=n6 ::-moz-placeholder=n7 :-ms-input-placeholder=l0
selector.read-only :-moz-read-only=n8
selector.read-write :-moz-read-write=n8
selector.selection ::-moz-selection=ju
selector.user-invalid :-moz-ui-invalid=y
selector.user-valid :-moz-ui-valid=y
property.padding-block-start -webkit-padding-before=k3
property.padding-block-end -webkit-padding-after=k3
property.border-block-start -webkit-border-before=k3
property.border-block-end -webkit-border-after=k3
property.border-inline-start -webkit-border-start=k3
property.border-inline-end -webkit-border-end=k3
property.max-inline-size -webkit-max-logical-width=k3
property.min-inline-size -webkit-min-logical-width=k3
property.max-block-size -webkit-max-logical-height=k3
property.min-block-size -webkit-min-logical-height=k3
property.column-gap -webkit-column-gap=kg -moz-column-gap=kh
property.mask-composite -webkit-mask-composite=lm`;
export const rows: string = `143,143,,,,127,30.0,143,,143,,94
148,148,149,26.4,26.4,132,,148,,148,149,99
133,133,,,,118,29.0,133,,133,,88
144,144,,,,128,,144,,144,,95
111,111,151,18,18,97,22.0,111,,111,151,75
142,142,151,,,126,30.0,142,,142,151,93
91,91,33,,,77,16.0,91,,91,33,64
~91,~91,~33,17,17,~77,~16.0,~91,,~91,~33,~64
87,87,89,,,73,14.0,87,,87,89,62
60,79,58,11.1,11.3,47,11.0,60,,60,58,44
4,0,3.5,3.1,2,10,0,2.2,6,0,0,0
140,140,34,10,10,124,30.0,140,,140,34,92
62,17,62,10.1,10.3,49,6.0,62,,62,62,41
4,0,3.5,3.1,2,10,0,4.4,4,0,0,0
140,140,62,,,124,30.0,140,,140,62,92
,,,18.4,18.4,,,,,,,
66,79,,,,53,9.0,66,,66,,47
53,79,31,11.1,11.3,40,6.0,53,,53,31,41
98,98,107,,,84,18.0,98,,98,107,68
66,79,,9.1,9.3,53,9.0,66,,66,,47
,,31,12.1,12.2,,,,,,31,
92,92,92,17,17,78,16.0,92,,92,92,
~108,~108,109,,,~94,~21.0,~108,,~108,109,~73
108,108,105,4,5,94,21.0,108,,108,105,73
66,17,62,11,11,53,9.0,66,,66,62,47
108,108,107,17,17,94,21.0,108,,108,107,73
0-38,,,3.1,3,15-25,0-3.0,4.4-38,,0-38,,14-25
0,0,36,3.1,3,15,0,4.4,9,0,36,14
6,0,3.5,5.1,5,11.1,0,4.4,9,0,0,11.1
36,14,39,10,10,23,3.0,37,,36,39,24
99,99,97,15.4,15.4,85,18.0,99,,99,97,68
122,122,115,17.5,17.5,108,26.0,122,,122,115,81
45,79,19,10.1,10.3,32,5.0,45,,45,19,32
115,115,,26,26,101,23.0,115,,115,,77
,,4,,,,,,,,0,
2-36,,,4,3.2,15-23,0-3.0,2-37,,0-36,,14-24
0,0,63,3,0,15,0,4.4,,0,63,14
2,0,49,4,3.2,15,0,4.4,,0,49,14
41,16,64,9,9,28,5.0,41,,41,64,28
41,0,64,9,9,28,4.0,41,,41,64,28
3,0,3.5,5,4.2,10,0,4.4,9,0,0,0
66,79,59,12,12,53,9.0,66,,66,59,47
0,0,2,3,0,10,0,4.4,9,0,0,0
58,79,110,10,10,45,7.0,58,,58,110,43
29,79,,8,8,16,2.0,4.4,,29,,16
132,132,,,,117,16.2,132,,132,,87
42,79,47,13,12.2,29,4.0,42,,42,47,29
42,79,47,13,12.2,29,4.0,42,,42,116 ~47-116,29
47,79,~47,~13,~12.2,,,,,,116,
42,79,57,13,~12.2,29,4.0,42,,42,116,29
123,123,151,,,109,,,,,151,
105,105,,,,91,,,,,,
,,,,,,,,,,,
98,98,100,13.1,13.4,84,18.0,98,,98,100,68
89,79,89,16,16,75,15.0,89,,89,89,63
0,0,2,3,0,10,0,4.4,10,0,0,0
138,138,,,,122,30.0,138,,138,,91
38,0,64,9,9,25,5.0,50,,50,64,37
104,104,102,16.4,16.4,90,20.0,104,,104,102,71
,,,9.1,10,,,,,,,
0,0,0,3,0,9.2,0,4.4,9,0,0,0
66,79,59,,,53,9.0,66,,66,59,47
0,79,2,3,0,10,0,4.4,,0,0,0
26,0,11,7,7,12.1,1.5,4.4,,26,14,12.1
104,104,64,16.4,16.4,90,20.0,104,,104,64,71
3,0,2,5,4.2,10.6,0,4.4,9,0,0,11
113,113,66,17,17,99,23.0,113,,113,66,76
41,0,64,9,9,28,5.0,41,,50,64,28
76,79,67,12.1,13,62,14.2,76,,76,67,54
76-80,79-80,67-79,12.1-15,13-15,62-71,14.2,76-80,,76-80,67-79,54
129 ~111-129,129 ~111-129,105,,,115 ~97-115,28.0 ~22.0-28.0,129 ~111-129,,129 ~111-129,105,86 ~75-86
96,96,101,14.1,14.5,82,17.0,96,,96,101,
74,79,63,10.1,10.3,62,11.0,74,,74,64,53
118,118,,,,104,25.0,118,,118,,79
29,0,8 ~3.5-8,16,16,16 10-15,2.0,4.4,9,29,8 ~0-8,16 0-14
104,104,63,16.4,16.4,90,20.0,104,,104,63,71
120,120,113,17,17,106,25.0,120,,120,113,80
113,113,102,17,17,99,23.0,113,,113,102,76
,,100,,,,,,,,100,
131,131,,,,116,29.0,131,,131,,87
150,150,,,,134,,150,,150,,101
85,85,122,,,71,14.0,85,,85,122,60
15,79,95,18.2,18.2,15,1.5,37,,0,95,14
83,83,95,18.2,18.2,69,13.0,83,,83,95,59
15,79,95,,,15,1.5,37,,0,95,14
148,148,157,27.3,27.3,132,,148,,148,157,99
108,108,106,17,17,94,21.0,108,,108,106,73
150,150,,27.3,27.3,134,,150,,150,,101
154,154,,27.3,27.3,138,,154,,154,,103
83,83,69,14.1,14.5,69,13.0,83,,83,79,
125,125,,26,26,111,27.0,125,,125,,83
132,132,147,26,26,117,29.0,132,,132,147,87
,,155,,,,,,,,155,
133,133,119,18.4,18.4,118,29.0,133,,133,119,88
136,136,155,27.3,27.3,121,29.0,136,,136,155,90
133,133,155,27.3,27.3,118,29.0,133,,133,155,88
119,119,128,16.4,16.4,105,25.0,119,,119,128,79
19,0,19,6,6,15,1.5,37,9,28,19,15
51,16,48,11,11,38,5.0,51,,51,48,41
31,0,48,6,6,18,2.0,4.4.3,9,31,48,18
140,140,158,26,26,124,30.0,140,,140,158,92
144,144,146,26.2,26.2,128,,144,,144,146,95
119,119,128,18,18,105,25.0,119,,119,128,79
,,150,27,27,,,,,,150,
72,79,83,12.1,12.2,60,11.0,72,,72,83,51
111,111,127,16.2,16.2,97,22.0,111,,111,127,75
135,135,136,18.4,18.4,120,29.0,135,,135,136,89
94,94,,,,80,17.0,94,,94,,66
69,79,65,11,11,56,10.0,69,,69,65,48
93 ~92-93,93 ~92-93,,,,78,17.0,,,93 ~92-93,,65
65,79,52,12.1,12.2,52,9.0,65,,65,52,47
121,121,122,18,18,107,25.0,121,,121,122,81
125,125,128,18,18,111,27.0,125,,125,128,83
137,137,,,,121,30.0,137,,137,,90
142,142,,,,126,30.0,142,,142,,93
116,116,113,16.2,16.2,102,24.0,116,,116,113,78
150,150,150,27,27,134,,150,,150,150,101
71,79,64,12.1,12.2,58,10.0,71,,71,64,50
40,79,36,7,7,27,4.0,40,,40,36,27
29,79,36,15,15,16,2.0,4.4,,29,36,16
26,0,10,7,7,12.1,1.5,4.4,10,26,10,14
26,0,55 ~46-55,7,7,16,1.5,4.4,,26,55 ~46-55,14
125,125,118,17.2,17.2,111,27.0,125,,125,118,83
122,122,128,16.4,16.4,108,26.0,122,,122,128,81
122,122,128,18,18,108,26.0,122,,122,128,81
88,88,72,13.1,13,74,15.0,88,,88,79,63
52,79,97,,,60,6.0,52,,52,97,51
56,79,72,16,16,43,6.0,56,,56,79,43
97,97,93,15.4,15.4,83,18.0,97,,97,93,68
26,0,10,7,7,11.6,1.5,4.4,10,26,10,12
,,161,26.2,26.2,,,,,,161,
,,161,27.3,27.3,,,,,,161,
116,116,122,17.2,17.2,102,24.0,116,,116,122,78
116,116,122,17,17,102,24.0,116,,116,122,78
26,0,16,7,7,15,1.5,4.4,10,26,16,14
40,79,36,7,7,27,4.0,40,,40,46,27
66,79,52,12.1,12.2,53,9.0,66,,66,52,47
122,122,113,18,18,108,26.0,122,,122,113,81
77,79,65,14,14,64,12.0,77,,77,65,55
150,150,,26.2,26.2,134,,150,,150,,101
,,40,,,,,,,,40,
93,93,92,15.4,15.4,79,17.0,93,,93,92,66
57,79,45,9,9,44,7.0,57,,57,45,43
21,0,28,9,9,15,1.5,4.4,11,25,28,14
123,123,125,17.4,17.4,109,27.0,123,,123,125,82
57,16,52,10.1,10.3,44,6.2,57,,52,52,43
123,123,,17.4,17.4,109,27.0,123,,123,,82
93,93,45,15.6,15.6,79,17.0,93,,93,45,66
59,79,52,11,11,46,7.0,59,,59,52,43
,,52,~11,~11,,,,,,52,
115,115,63,17.6,17.6,101,23.0,115,,115,63,77
60,79,52,11,11,47,8.0,60,,60,52,44
57,79,52,9,9,44,7.0,57,,57,52,43
125,125,147,26,26,111,27.0,125,,125,147,83
21,79,28,7,7,44,7.0,57,,25,28,43
52 ~21-52,0,20,7,7,39 ~15-39,6.0 ~1.5-6.0,52 ~4.4-52,11,52 ~25-52,20,41 ~14-41
93,93,45,15.4,15.4,79,17.0,93,,93,45,66
57,79,52,11,11,44,7.0,57,,57,52,43
158,158,,,,141,,158,,158,,
108,108,52,16.2,16.2,94,21.0,108,,108,52,73
21,79,28,7,7,15,1.5,4.4,,25,28,14
36 ~21-36,0,20,7,7,12.1,3.0 ~1.5-3.0,37 ~4.4-37,11,36 ~25-36,20,12.1
122,122,134,26,26,108,26.0,122,,122,134,81
93,93,45,15.4,15.4,79,17.0,93,,93,45,
0,79,153,5.1,5,15,0,4.4,,0,153,14
0,79,,5.1,5,15,0,4.4,,0,,14
,,149,,,,,,,,149,
144,144,,27,27,128,,144,,144,,95
3,0,5,4,3.2,15,0,4.4,,0,5,14
~115,~115,,,,~101,~23.0,~115,,~115,,~77
3,79,5,4,3.2,15,0,4.4,,0,5,14
3,0,5,4,3.2,15,0,4.4,10,0,5,14
19,0,16,6,6,12.1,1.5,4.4,10,25,16,12.1
115,115,159,18.4,18.4,101,23.0,115,,115,159,77
3,0,5,5,4.2,15,0,4.4,10,0,5,14
83,83,80,15.4,15.4,69,13.0,83,,83,80,59
135,135,,27,27,120,29.0,135,,135,,89
145,145,,,,129,,145,,145,,96
0,0,0,3,2,15,0,4.4,,0,0,14
0,0,80 ~0-80,3,0,15,0,4.4,,0,80 ~0-80,14
0,0,54 ~0-54,3,3,15,0,4.4,,0,54 ~0-54,14
0,0,0,3,0,15,0,4.4,,0,0,14
76,79,103,9,9,63,12.0,76,,76,103,54
12,0,10,5.1,5,15,0,4.4,,0,10,14
21,0,22,5.1,4,15,1.5,3,9,25,22,14
21,0,9,5.1,4,21,1.5,3,9,25,18,14
150,150,,18.2,18.2,134,,150,,150,,101
~0-31 31,~0-15 15,~0-50 50,~0-9.1 9.1,~0-9.3 9.3,~0-18 18,~0-2.0 2.0,~0-4.4.3 4.4.3,,~0-31 31,~0-50 50,~0-18 18
0,0,1.5,4,3.2,9.5,0,37,9,0,0,14
~0-15 15,~0-15 15,~0-50 50,~0-9.1 9.1,~0-9.3 9.3,15,0,4.4,,0,~0-50 50,14
0,0,0,0,0,15,0,4.4,,0,0,14
0,0,3.6,1.3,0,10.5,0,2,9,0,0,14
0,0,4,3.1,0,9.5,0,4.4,9,0,0,0
120,120,,14,14,106,25.0,120,,120,,80
,,,26,26,,,,,,,
0,0,2,15.4 ~14-15.4 3.1-14,~5,10.5,0,37,9,0,0,14
0,0,25,15.4 ~13-15.4 5-13,15.4 ~13-15.4 4.2-13,10.5,0,37,9,0,25,14
0,0,3.6,1.3,3.2,10.5,0,4.4,9,0,0,11
0,0,0,0,3.2,15,0,4.4,4,0,0,14
0,0,4,3,2,15,0,4.4,9,0,0,14
0,0,4,3,0,10.5,0,4.4,9,0,0,11
120,120 15-79,,14,14,106,25.0,120,,120,,80
0,0,3.6,4,3.2,11,0,4.4,10,0,0,14
113,113,89 ~88-89,17 ~14-17 ~10.1-14,17 ~14-17 ~10.3-14,99,23.0,113,,113,89 ~88-89,76
0,0,3.6,1.3,0,10.5,0,4.4,9,0,0,14
0,0,0,0,0,15,0,4.4,4,0,0,14
8,0,4,5,5,9.5,0,4.4,9,0,0,14
0,79,0,0,0,15,0,4.4,,0,0,14
25,0,13,7,7,10.5,1.5,4.4,9,25,14,14
144,144 0-79,49,15.4,15.4,128,,144,9,144,49,95
3,0,13,5,4,10.5,0,4.4,9,0,14,11
0,0,3.6,1.3,0,10.5,0,4.4,9,0,0,11
30,0,49,8,8,17 10.5-15,2.0,4.4,9,30,49,18
0,0,3.6,3,2,15,0,4.4,~0-11 11,0,0,14
3,0,3.6,5,4.2,10,0,37,9,0,0,14
0,79,,4,3.2,15,0,4.4,,0,,14
8,79,41,5.1,5,15,0,4.4,,0,41,14
57,79,94,12.1,12.2,44,7.0,57,,57,94,43
57,79,66,12.1,12.2,44,5.0,57,,57,66,43
138,138,,27,27,122,30.0,138,,138,,91
0,0,3.5,3,0,10.5,0,4.4,9,0,0,14
4,0,4 ~0-4,5,4.2,10.5,0,4.4,9,0,0,14
0,79,0,1.1,0,15,0,4.4,,0,0,14
16,0,15,6,6,15,0,4.4,11,0,15,14
7,0,29,4,3.2,15,0,4.4,11,0,29,14
16,0,3.5,3,2,15,0,4.4,,0,0,14
30,0,15,9.1,9.3,17,2.0,4.4,11,30,15,18
56,0,50,9.1,9.3,43,6.0,56,11,56,50,43
15,0,15,6,6,15,0,4.4,,0,15,14
0,0,0,0,0,15,0,4.4,,0,14,14
4,0,4,5,4.2,10.5,0,4.4,9,0,0,11
0,0,4,3,4.2,10.5,0,4.4,9,0,0,11
8,0,4,5.1,5,11.5,0,4.4,9,0,0,11.5
0,0,0,0,0,15,0,4.4,~0-11 11,0,0,14
0,0,0,0,3,15,0,4.4,,0,0,14
130 ~22-130,130 ~79-130,32,7,7,115 ~15-115,28.0 ~1.5-28.0,130 ~4.4-130,,130 ~25-130,32,86 ~14-86
0,0,3.5,5,4.2,10.5,0,4.4,~9,0,0,14
0,0,3.5,3,2,15,0,4.4,,0,0,14
0,0,3.5,5,4.2,10.5,0,4.4,9,0,0,14
0,0,0,3,2,15,0,4.4,~0-11 11,0,0,14
,,65,,,,,,,,65,
50,79,65,10,10,37,5.0,50,,50,65,37
50,79,,,,37,5.0,50,,50,,37
50,79,,10,10,37,5.0,50,,50,,37
108 ~50-108,108 ~79-108,,10,10,94 ~37-94,21.0 ~5.0-21.0,108 ~50-108,,108 ~50-108,,73 ~37-73
50,0,~65,,,37 11.1-12.1,5.0,50,10,50,~65,37 11.1-12.1
,,~65,,,,,,,,~65,
102,102,,,,88 11.1-12.1,19.0,102,,102,,70 11.1-12.1
102,102 0-79,,,,88 11.1-12.1,19.0,102,10,102,,70 11.1-12.1
50,0,,,,37 11.1-15,5.0,50,10,50,,37 11.1-14
,0-79,65,,,11.1-12.1,,50,10,,65,
108 ~50-108,0,,10,10,11.1-12.1,21.0 ~5.0-21.0,108 ~50-108,10,108 ~50-108,,73 ~37-73
50,0,65,10,10,11.1-12.1,5.0,50,10,50,65,37
87,87,,,,73,14.0,87,,87,,62
51,0,,,,38,5.0,51,10,51,,41
50,79,92,10,10,37,5.0,50,,50,92,37
50,0,92,10,10,37 11.1-12.1,5.0,50,10,50,92,37 11.1-12.1
51,0,92,,,38 11.1-12.1,5.0,51,,51,92,41 11.1-12.1
,,0-87,,,,,,,,0-87,
,,42,,,,,,,,42,
118,118,55,15,15,104,25.0,118,,118,55,79
23,79,54,7,7,15,1.5,4.4,,25,54,14
119,119,54,13,13,105,25.0,119,,119,54,79
119,119,51,13.1,13.4,105,25.0,119,,119,51,79
23,79,3.5,7,7,15,1.5,4.4,,25,0,14
55,79,49,12.1,12.2,42,6.0,55,,55,49,42
23,0,3.5,7,7,15,1.5,4.4,10,25,0,14
88,88,71,13.1,13,74,15.0,88,,88,79,63
23,0,52,7,7,15,1.5,4.4,10,25,52,14
119,119,54,13.1,13.4,105,25.0,119,,119,54,79
,,123,,,,,,,,123,
~0-31 31,79,3,4,3.2,~0-18 18,~0-2.0 2.0,~0-4.4.3 4.4.3,,~0-31 31,0,~0-18 18
28,79,22,9,9,15,1.5,4.4,,28,22,15
98 81-85,98 81-85,96,13,13,84 68-71,18.0 13.0-14.0,98 81-85,,98 81-85,96,68 58-60
0,0,1.5,3,2,15,0,4.4,,0,0,14
50,0,17,8,8,37,5.0,50,~0-11 11,50,17,37
84,84,63,14.1,14.5,70,14.0,84,,84,63,60
66,16,61,12,12,53,9.0,66,,66,61,47
50,0,52,10,10,37 11.1-15,5.0,50,10,50,52,37 11.1-14
66,16,61,12.1,12.2,53,9.0,66,,66,61,47
0,0,3.5,4,3.2,15,0,4.4,10,0,0,14
149,149,,,,133,,149,,149,,100
6,0,71,5.1,5,15,0,4.4,,0,79,14
50,0,9,3,3.2,37,5.0,50,,50,22,37
105,105,101,16,16,91,20.0,105,,105,101,72
52,79,103,27 15.4-27,27 15.4-27,39,6.0,52,,52,103,41
98,98,107,17,17,84,18.0,98,,98,107,68
117,117,117,17,17,103,24.0,117,,117,117,78
109,109,110,16,16,95,21.0,109,,109,110,74
129,129,133,18.4,18.4,115,28.0,129,,129,133,86
77,79,128,17.4,17.4,64,12.0,77,,77,128,55
~140,~140,,,,~124,~30.0,~140,,~140,,~92
28,79,63,9,9,7,1.5,4.4,,28,63,0
26,0,~113,7,7,15,1.5,4.4,,26,~113,14
0,0,0,0,0,7,0,37,8,0,0,14
85,85,125,26 ~18-26,26 ~18-26,71,14.0,85,,85,125,60
117 ~116-117,117 ~116-117,,18,18,103 ~102-103,24.0,117 ~116-117,,117 ~116-117,,78
28,0,0,9,9,15,1.5,4.4,~0-11 11,28,25,15
2,0,0,3,2,15,0,4.4,~0-11 11,0,25,14
~28,~79 0-79,0,~9,~9,~15,~1.5,~4.4,~0-11 11,~28,25,~15
,,82,,,,,,,,82,
,,96,,,,,,,,96,
0,0,1.5,3,,10.6,0,4.4,10,0,95,14
0,0,1.5,3,,10.6,0,4.4,6,0,95,14
0,0,1.5,3,13.4,10.6,0,4.4,10,0,95,14
0,0,0,1.2,,7,0,4.4,4,0,95,14
68,14,27,11,,55,10.0,68,,68,95,48
68,79,27,11,,55,10.0,68,,68,95,48
5,14,3,5,,15,0,4.4,9,0,95,14
0,0,0,1.2,,7,0,4.4,6,0,95,14
0,0,1.5,3,13.4,15,0,4.4,6,0,95,14
0,79,1.5,3,,15,0,4.4,,0,95,14
0,0,1.5,3,,10.6,0,4.4,,0,95,14
37,0,24,9,,24,3.0,37,,37,95,24
2,0,0,0,0,15,0,4.4,~0-11 11,0,0,14
124,124,~120,~16.5,~16.5,110,27.0,124,,124,~120,82
65,79,37,11.1,11.3,52,9.0,65,,65,37,47
65,79,59,,,52,9.0,65,,65,59,47
29,0,20,9,9,16 12.1-15,2.0,4.4,~11,29,20,16 12.1-14
58,79,53,13,13,45,7.0,58,,58,53,43
57,16,52,10.1,10.3,44,6.0,57,,57,52,43
,,,26.4,26.4,,,,,,,
0,0,0,0,0,7,0,4.4,8 ~6-8,0,0,14
29,0,20,9,9,16,2.0,4.4,11,29,20,16
0,0,3,0,0,7,0,4.4,8,0,0,14
0,0,0,0,0,7,0,4.4,6,0,0,14
71,79,64,,,58,10.0,71,,71,64,50
109,109,,,,95,21.0,109,,109,,74
115,115,70,15,15,101,23.0,115,,115,79,77
0,79,0,,,15,0,4.4,,0,0,14
121,121 0-79,38,,,107,25.0,121,7,121,38,81
,0-79,38,,,,,,7,,38,
0,0,0,0,0,7,0,4.4,8,0,0,14
0,0,0,~0-4 4,~0-3.2 3.2,15,0,4.4,,0,0,14
136,136,,,,121,29.0,136,,136,,90
18,0,35,6,6,40,6.0,4.4,,53,35,41
18,0,35,6,6,15,0,4.4,,0,35,14
89,89,35,,,75,15.0,89,,89,35,63
21,0,22,7,7,15,1.5,4.4,,25,22,14
94,94,61,15,15,80,17.0,94,,94,61,66
94,94,94,16,16,80,17.0,94,,94,94,66
94,94,66,16,16,80,17.0,94,,94,66,66
21,0,22,7,7,15,1.5,4.4,~0-11 11,25,22,14
22,0,22,9,9,12.1,1.5,4.4,11,25,22,12.1
94,94 0-79,61,15.4,15.4,80,17.0,94,,94,61,66
21,0,81 ~22-81,7,7,15,1.5,4.4,~0-11 11,25,81 ~22-81,14
21,0,28,7,7,15,1.5,4.4,,25,28,14
49,79,32,,,36,5.0,49,,49,32,36
21,0,28,7,7,15,1.5,4.4,11,25,28,14
5,0,3,6,6,15,0,4.4,,0,0,14
0,0,0,0,0,6,0,37,4,0,0,14
60,79,43,11,11,47,8.0,60,,60,43,44
109,109,149,26.2,26.2,95,21.0,109,,109,149,74
56,79,92,11,11,43,6.0,56,,56,92,43
,,,13.1,13.4,,,,,,,
16,0,15,9.1,9.3,15,0,4.4,~0-11 11,0,15,14
143,143,4,,,127,30.0,143,,143,0,94
121,121,,,,107,25.0,121,,121,,81
109,109,117,26.4,26.4,95,21.0,109,,109,117,74
31,0,31,7,7,28,4.0,42,9,42,31,28
79,79,70,16.4,16.4,66,12.0,79,,79,79,57
127,127,118,17,17,113,28.0,127,,127,118,84
127,127,3,16.4,16.4,113,28.0,127,,127,0,84
127,127,92,17,17,113,28.0,127,,127,92,84
60,0,9,11,11,47,8.0,60,,60,9,44
62,18,61,11.1,11.3,49,8.0,62,,62,61,46
~62,~79,61,~11.1,~11.3,~49,~8.0,~62,,~62,61,~46
,,118,,,,,,,,118,
97,97,93,10.1,10.3,83,18.0,97,,97,93,68
97,97,34,10.1,10.3,83,18.0,97,,97,34,68
,,137,,,,,,,,137,
52,79,34,9.1,9.3,39,6.0,52,,52,34,41
31,79,34,7,7,18,2.0,4.4.3,,31,34,18
131,131,141,,,116,29.0,131,,131,141,87
63,79,34,9.1,9.3,50,8.0,63,,63,34,46
111,111,34,9.1,9.3,97,22.0,111,,111,34,75
52,79,34,9,9,39,6.0,52,,52,34,41
110,110,34,9.1,9.3,96,21.0,110,,110,34,74
31,0,14,8,8,18,2.0,4.4.3,4,31,14,18
111,111,34,16.2,16.2,97,22.0,111,,111,34,75
~117,~117,34,~9.1,~9.3,~103,~24.0,~117,,~117,34,~78
62,17,61,11,11,49,8.0,62,,62,61,46
106,106,,,,92,20.0,106,,106,,72
66,16,52,12.1,12.2,53,9.0,66,,66,52,47
66,16,52,11,11,53,9.0,66,,66,52,47
66,16,61,14.1,14.5,53,9.0,66,,66,61,47
57,16,52,10.1,10.3,44,7.0,57,,57,52,43
57,16,52,11,11,44,7.0,57,,57,52,43
57,79,52,10.1,10.3,44,7.0,57,,57,52,43
107,107,66,16,16,93,21.0,107,,107,66,73
57,16,76 ~57-76 ~52-57,10.1,10.3,44,6.0,57,,57,79 ~57-79 ~52-57,43
117,117,71,16,16,103,24.0,117,,117,79,78
,,,10,10,,,,,,,
,,,16.4,16.4,,,,,,,
46,79,94,11,11,33,5.0,46,,46,94,33
46,79,66,11,11,44,5.0,46,,46,66,43
138,138,,27,27,122,,138,,138,,91
6,79,98,5.1,5,15,0,4.4,,0,98,14
88 ~55-88,88 ~79-88,6,5.1,4.2,74 ~42-74,6.0,55,,55,6,42
81,81,26,13.1,13.4,68,13.0,81,,81,26,58
13,79,3.6,6,6,15,0,4.4,,0,0,14
148,148,65,7,7,132,,148,,148,65,99
,,3.6,7,7,,,,,,0,
41,79,93,10,10,26,4.0,41,,41,93,26
,,93,,,,,,,,93,
110,110,,9,9,96,21.0,110,,110,,74
57,79,94,12.1,12.2,44,,57,,57,94,43
87,87,41,14.1,14.5,73,14.0,87,,87,41,62
52 ~21-52,0,20,7,7,12.1,6.0 ~1.5-6.0,52 ~4.4-52,11,52 ~25-52,20,12.1
93,93,52,15.4,15.4,79,17.0,93,,93,52,
21,79,20,7,7,15,1.5,4.4,,25,20,14
52,79,20,9,9,39,6.0,52,,52,20,41
130,130,,,,115,28.0,130,,130,,86
57,16,45,10.1,10.3,44,6.0,57,,57,45,43
57,79,45,10.1,10.3,44,7.0,57,,57,45,43
130,130,,27.3,27.3,115,28.0,130,,130,,86
145,145,133,17.4,17.4,129,,145,,145,133,96
0,0,72,5.1,5,7,0,4.4,9,0,79,0
83,83,69,13,13,69,13.0,83,,83,79,59
25,79,69,7,7,15,1.5,4.4,,25,79,14
25,79,69,8,8,15,1.5,4.4,,25,79,14
0,79,69,2,0,15,0,4.4,,0,79,14
,,68,,,,,,,,68,
155,155,35,,,139,,155,,155,35,
91 6-45,91,,5,4.2,77 15-32,16.0 0-5.0,3-45,,91 0-45,,64 14-32
6,79,33,5,4.2,15,0,4.4,,0,33,14
0,0,0,0,0,6,0,4.4,8,0,0,0
91 13-45,91,,5.1,5,77 15-32,16.0 0-5.0,91 4.4-45,,91 0-45,,64 14-32
91 13-45,91,,5,4.2,77 15-32,16.0 0-5.0,91 4.4-45,,91 0-45,,64 14-32
0,0,0,0,0,3.5,0,4.4,4,0,0,0
91,91,28,15,15,77,16.0,91,,91,28,64
0,79,0,5,4.2,15 ~7-15,0,4.4,,0,0,14 ~0-14
0,0,0,0,0,8,0,4.4,8,0,0,0
89,89,33,15,15,75,15.0,89,,89,33,63
45,79,,17,17,32,5.0,45,,45,,32
6,79,,5,4.2,15,0,3,,0,,14
91,91,33,15,15,77,16.0,91,,91,33,64
6,79,,5,4.2,15,0,4.4,,0,,14
45,79,28,15,15,32,5.0,45,,45,28,32
13,79,33,5.1,5,15,0,4.4,,0,33,14
0,0,0,0,0,6,5.0,4.4,8,0,0,0
91 6-45,91,,5,4.2,77 15-32,16.0 0-5.0,91 4.4-45,,91 0-45,,64 14-32
79,79,39,14.1,14.5,66,12.0,79,,79,39,57
91 0-45,91 0-79,,0,0,6,16.0 0-5.0,91 4.4-45,8,91 0-45,,0
0,0,0,0,0,3.5,0,37,6,0,0,14
69,79,41,12.1,12.2,56,10.0,69,,69,41,48
120,120,53,15.4,15.4,106,25.0,120,,120,53,80
120,120,53,,,106,25.0,120,,120,53,80
0,79,53,3.1,2,15,0,4.4,,0,53,14
120,120,53,~15.4,~15.4,106,25.0,120,,120,53,80
0,79,53,4,3.2,15,0,4.4,,0,53,14
0,79,,3.1,2,15,0,4.4,,0,,14
~0,~79,,4,3.2,~15,~0,2,,~0,,~14
0,18,53,4,3.2,15,0,4.4,,0,53,14
8,18,53,~4,~3.2,15,0,4.4,,0,53,14
,,,15.4,15.4,,,,,,,
4,79,53,4,3.2,15,0,4.4,,0,53,14
57,79,41,12.1,12.2,44,7.0,57,,57,41,43
46,79,94,11,11,44,5.0,46,,46,94,43
18,0,0,1.3,0,15,0,4.4,,0,0,14
57,79,66,12.1,12.2,44,7.0,57,,57,66,43
21,0,34 16-22,7,7,12.1,1.5,4.4,,25,34 16-22,14
46,79,66,11,11,33,5.0,46,,46,66,33
41,79,32,10,10,28,4.0,41,,41,32,28
,,,9,9,,,,,,,
100,100,99,9.1,9.3,86,19.0,100,,100,99,69
41,79,32,,,28,,,,,32,
32,79,36,10,10,19,2.0,4.4.3,,32,36,19
32,16,36,10,10,19,2.0,4.4.3,,32,36,19
116,116,122,16,16,102,24.0,116,,116,122,78
,,,16,16,,,,,,,
61,79,72,16,16,48,8.0,61,,61,79,45
116,116,122,18,18,102,24.0,116,,116,122,78
,,,18,18,,,,,,,
80,80,72,18,18,67,13.0,80,,80,79,57
64,79,72,16,16,51,9.0,64,,64,79,47
46,79,72,16,16,33,5.0,46,,46,79,33
78,79,70,13.1,13.4,65,12.0,78,,78,79,56
0,79,0,1.2,0,15,0,4.4,,0,0,14
0,0,0,1.2,0,15,0,4.4,,0,0,14
0,0,1.5,1.2,0,15,0,4.4,~0-11 11,0,0,14
0,0,0,1.2,0,15,0,4.4,~0-11 11,0,0,14
90,90,81,16,16,76,15.0,90,,90,81,64
68,79,61,13.1,13.4,55,10.0,68,,68,61,48
108,0,148,,,94,21.0,108,,108,148,73
135,135,81,26,26,120,29.0,135,,135,81,89
135,135,112,,,120,29.0,135,,135,112,89
104,104,148,,,90,20.0,104,,104,148,71
80,80,65,15.4,15.4,67,13.0,80,,80,65,57
0,0,3.5,0,0,10.5,0,4.4,5.5,0,0,11
0,0,3.5,0,0,15,0,4.4,~0-11 11,0,0,14
0,0,3.5,3,2,15,0,4.4,~0-11 11,0,0,14
63,79,59,16,16,50,8.0,63,,63,59,46
150,150,157,,,134,,150,,150,157,101
63,79 ~18-79,59,16,16,50,8.0,63,,63,59,46
77,79,73,16,16,64,12.0,77,,77,79,55
63,18,59,16,16,50,8.0,63,,63,59,46
0,0,,,,15,0,4.4,~0-11 11,0,,14
0,0,19,1.3,0,15,0,4.4,~0-11 11,0,19,14
35,79,60,8,8,22,3.0,37,,35,60,22
12,0,10,4,3.2,15,0,4.4,~0-11 11,0,10,14
12,0,10,4,2,15,0,4.4,10,0,10,14
59,79,53,11,11,46,7.0,59,,59,53,43
59,79,52,9,9,46,7.0,59,,59,52,43
0,0,1.5,4,3.2,15,0,4.4,,0,0,14
33,79,,13,13,20,2.0,4.4.3,,33,,20
2,0,3.6,4,3.2,15,0,37,11,0,0,14
28,0,22,4,3.2,15,1.5,4.4,,28,22,15
52,0,52,11,11,39,6.0,52,10,52,52,41
0,0,0,0,0,4,0,4.4,7,0,0,14
56,16,59,8,8,43,6.0,56,,56,59,43
56,16,32,13,13,43,6.0,56,,56,32,43
127 ~125-127,127 ~125-127,147,26,26,113 ~111-113,28.0 ~27.0-28.0,127 ~125-127,,127 ~125-127,147,84 ~83-84
144,144,147,27,27,128,,144,,144,147,95
151,151,151,27,27,135,,151,,151,151,101
144 ~129-144,144 ~129-144,148 ~147-148,26,26,128 ~115-128,~28.0,144 ~129-144,,144 ~129-144,148 ~147-148,95 ~86-95
143 125-130,143 125-130,148,26.2,26.2,127 111-115,30.0 27.0-28.0,143 125-130,,143 125-130,148,94 83-86
144 ~143-144,144 ~143-144,148 ~147-148,26.2,26.2,128 ~127-128,~30.0,144 ~143-144,,144 ~143-144,148 ~147-148,95 ~94-95
143,143,147,26.2,26.2,127,30.0,143,,143,147,94
129,129,147,26,26,115,28.0,129,,129,147,86
144,144,147,26.2,26.2,128,,144,,144,147,95
128 125-128,128 125-128,147,26,26,114 111-114,28.0 27.0-28.0,128 125-128,,128 125-128,147,85 83-85
157,157,,27,27,140,,157,,157,,
,,147,26.2,26.2,,,,,,147,
136,136,97,6,6,121,29.0,136,,136,97,90
87,87,70,14.1,14.5,73,14.0,87,,87,79,62
11,0,1.5,9,9,15,0,4.4,~0-11 11,0,0,14
118,118,63,16,,104,25.0,118,,118,63-79,79
4,79,5,4,,15,0,37,,0,5-79,14
0,79,4,3,,15,0,4.4,,0,0,14
4,79,,4,,15,0,37,,0,,14
47,16,52,10.1,10.3,34,5.0,47,,47,52,34
151,151,,27.3,27.3,135,,151,,151,,101
,,88,,,,,,,,88,
,,,~18.2,~18.2,,,,,,,
84,84,38,18.2,18.2,70,14.0,84,,84,38,60
53,79,69,17.4,17.4,40,6.0,53,,53,79,41
69,79,68,11,11,56,10.0,69,,69,68,48
78,79,68,15,15,65,12.0,78,,78,68,56
69,79,39,11,11,56,10.0,69,,69,39,48
156,156,,,,140,,156,,156,,
78,79,70,,,65,12.0,78,,78,79,56
149,149,,27.3,27.3,133,,149,,149,,100
149,149,149,17.2,17.2,133,,149,,149,149,100
~0-31 31,79,~0-50 50,4,3.2,~0-18 18,~0-2.0 2.0,~0-4.4.3 4.4.3,,~0-31 31,~0-50 50,~0-18 18
0,~0-15 15,3,4,3.2,15,0,37,,0,0,14
,,53,7,7,,,,,,53,
42,79,53,13.1,13.4,29,4.0,56,,42,53,29
0,79,0,~0-4 4,~0-3.2 3.2,15,0,4.4,,0,0,14
0,79,0,3.1,2,15,0,37,,0,0,14
,,40,15.4,15.4,,,37,,,40,
47,0,12,16,16,34,5.0,47,~0-11 11,47,14,34
47,0,12,16,16,34,5.0,47,,47,14,34
47,79,12,16,16,34,5.0,47,,47,14,34
,,145,18.4,18.4,,,,,,145,
,,145,27,27,,,,,,145,
,,154,,,,,,,,154,
,,154,~26.5,~26.5,,,,,,154,
87,87,70,26.2,26.2,73,14.0,87,,87,79,62
~0-31 31,79 0-79,3,0,0,~0-18 18,~0-2.0 2.0,~0-4.4.3 4.4.3,,~0-31 31,0,~0-18 18
57,79,~0-50 50,26.2,26.2,44,7.0,57,,57,~0-50 50,43
121,121,137,26.2,26.2,107,25.0,121,,121,137,81
57,79,6,26.2,26.2,44,7.0,57,,57,6,43
0,0,3,0,0,15,0,4.4,,0,0,14
87,87,74,17.4,17.4,73,14.0,87,,87,79,62
57,79,6,8,8,44,7.0,57,,57,6,43
57,79,26,8,8,44,7.0,57,,57,26,43
,,,7,7,,,,,,,
148,148,75,15.4,15.4,132,,148,,148,79,99
64,79,70,15.4,15.4,51,9.0,64,,64,79,47
87,87,70,12.1,12.2,73,14.0,87,,87,79,62
25,79,46,7,7,15,1.5,4.4,,25,46,14
,,132,,,,,,,,132,
62,79,46,8,8,49,8.0,62,,62,46,46
99,99,108,7,7,85,18.0,99,,99,108,68
146,146,121,15,15,130,,146,,146,121,97
145,145,55,,,129,,145,,145,55,96
48,79,41,~0-13.1 13.1,~0-13.4 13.4,35,5.0,48,,48,41,35
12,79,44,7,7,15,0,4.4,,0,44,14
12,79,41,~0-13.1 13.1,~0-13.4 13.4,15,0,4.4,,0,41,14
0,0,7,1.3,0,15,0,4.4,~0-11 11,0,7,14
,,9,27.3,27.3,,,,,,9,
,,9,,,,,,,,9,
4,79,0,5,4.2,15,0,4.4,,0,46,14
13,79,0,6,6,15,0,4.4,,0,46,14
~0-31 31,79,~0-50 50,5,4.2,~0-18 18,~0-2.0 2.0,~0-4.4.3 4.4.3,,~0-31 31,~0-50 50,~0-18 18
2,0,3.5,1.1,0,15,0,4.4,,0,0,14
54,0,,,,41,6.0,54,,54,,41
,,14,27,27,,,,,,14,
,,64,17,17,,,,,,64,
,,19,17,17,,,,,,19,
34,79,15,,,21,2.0,4.4,,34,15,21
30,0,14,6,6,17,2.0,4.4,4,30,14,18
109,109,117,,,95,21.0,109,,109,117,74
0,18,0,0,0,7,0,4.4,,0,0,11
87,87,74,18.2,18.2,73,14.0,87,,87,79,62
33,79,74,12.1,12.2,20,2.0,4.4.3,6,33,79,20
87,87,74,12.1,12.2,73,14.0,87,,87,79,62
71,79,74,18.2,18.2,58,10.0,71,,71,79,50
33,79,74,12.1,12.2,20,2.0,4.4.3,,33,79,20
130,130,121,17.4,17.4,115,28.0,130,,130,121,86
114,114,121,17.5,17.5,100,23.0,114,,114,121,76
114,114,124,17.4,17.4,100,23.0,114,,114,124,76
117,117,,26,26,103,24.0,117,,117,,78
130,130,121,17.5,17.5,115,28.0,130,,130,121,86
130,130,,26,26,115,28.0,130,,130,,86
116-138,116-138,159,26,26,102-122,24.0-30.0,116-138,,116-138,159,78-91
36,0,52,13,13,23,3.0,37,11,36,52,24
55,79,,,,42,6.0,55,,55,,42
56,0,85,13,13,43,6.0,56,11,56,85,43
12,0,16,4,3.2,15,0,4.4,10,0,16,14
0,0,3.5,3.1,3.2,15,0,4.4,,0,0,14
118,118,55,11,11,104,25.0,118,,118,55,79
118,118,125,13.1,13.4,104,25.0,118,,118,125,79
0,0,3.5,2,0,15,0,4.4,~0-11 11,0,0,14
19,17,43,6,6,15,1.5,4.4,,25,43,14
12,0,10,5,3.2,15,0,4.4,9,0,10,14
12,0,10,4,3.2,15,0,4.4,,0,10,14
0,0,4,3.1,2,15,0,4.4,,0,0,14
37,0,4,10,10,24,3.0,37,,37,0,24
,0-79,,,,,,,10,,,
117,117,129,17.4,17.4,103,24.0,117,,117,129,78
117,117,,18,18,103,24.0,117,,117,,78
0,0,4,3.1,2,15,0,4.4,~0-11 11,0,0,14
0,0,16,4,3,15,0,4.4,10,0,16,14
2,0,0,1.3,0,15,0,4.4,~0-11 11,0,0,14
48,79,50,11,11,35,5.0,48,,48,50,35
0,0,,3,5,15,0,37,,0,,14
53,79,0,16,16,40,6.0,53,,53,0,41
0,0,0,2,3,15,0,4.4,10,0,0,14
0,0,21,2,3,15,0,4.4,10,0,21,14
,,153,,,,,,,,153,
137,137,144,18.4,18.4,121,30.0,137,,137,144,90
0,0,0,1.3,0,4,0,4.4,10,0,0,0
76,79,69,13.1,13.4,62,12.0,76,,76,79,54
114,114,124,18,18,100,23.0,114,,114,124,76
,,,27.3,,,,,,,,
0,0,0,0,0,4,0,37,6,0,0,14
0,0,3.5,3,0,9.5,0,37,8,0,0,14
0,0,3,3,0,8,0,37,8,0,0,14
,,124,,,,,,,,124,
~114,~114,~124,,,~100,~23.0,~114,,~114,~124,~76
,0-79,36,,,,,,10,,36,
0,0,36,0,0,4,0,37,5.5,0,36,14
26,0,16,7,7,15,1.5,4.4,11,26,16,14
119,119,,,,105,25.0,119,,119,,79
0,0,15,3,2,15,0,4.4,~0-11 11,0,15,14
0,0,67,3,2,15,0,4.4,~0-11 11,0,67,14
44,0,15,9,9,31,4.0,44,5.5,44,15,32
145,145,45,17.4,17.4,129,,145,,145,45,96
0,0,72,5.1,5,7,0,4.4,9,0,79,14
48,0,43,9,9,35,5.0,48,,48,43,35
48,0,43,10.1,10.3,35,5.0,48,9,48,43,35
132,132,43,18.4,18.4,117,29.0,132,,132,43,87
124 ~121-124 ~119-121,124 ~121-124 ~119-121,120,17.4 ~16.5-17.4,17.4 ~16.5-17.4,110 ~107-110 ~105-107,27.0 ~25.0-27.0,124 ~121-124 ~119-121,,124 ~121-124 ~119-121,120,82 ~81-82 ~79-81
0,0,3,0,0,4,0,4.4,4,0,0,14
150,150,126,,,134,,150,,150,126,101
0-59,,,3.1-18.4,3-18.4,15-46,0-7.0,4.4-59,,0-59,,14-43
26,0,4,7,7,15,1.5,4.4,,26,0,14
135,135,143,,,120,29.0,135,,135,143,89
65,79,87,15,15,52,9.0,65,,65,87,47
49,79,47,9,9,36,5.0,49,,49,47,36
,,66,27,27,,,,,,66,
32,79,98,15.4,15.4,19,2.0,4.4.3,,32,98,19
69,0,47,16.4,16.4,56,10.0,69,11,69,47,48
122,122,120,17.4,17.4,108,26.0,122,,122,120,81
114,114,125,17,17,100,23.0,114,,114,125,76
26,79,,7,7,15,1.5,4.4,,26,,14
57,79,52,,,44,7.0,57,,57,52,43
,,87,27,27,,,,,,87,
,0-79,43,,,,,,11,,43,
0,0,0,2,0,4,0,37,4,0,0,0
0,0,0,2,0,7,0,37,7,0,0,0
0,0,3.6,3,0,10.6,0,4.4,10,0,0,11
6,0,6,5.1,5,15,0,37,10,0,6,14
39,79,51,10,10,26,4.0,39,,39,51,26
40,79,13,9,9,27,4.0,40,,40,14,27
88,88,82,14,14,74,15.0,88,,88,82,63
,,114,9,9,,,,,,114,
0,0,87,15,15,3.5,0,1.5,,0,87,14
86,86,80,14.1,14.5,72,14.0,86,,86,80,61
,,147,,,,,,,,147,
143,143,142,26.2,26.2,127,30.0,143,,143,142,94
88,88,84,9,9,74,15.0,88,,88,84,
111,111,113,9,9,97,22.0,111,,111,113,75
57,79,52,17,17,44,7.0,57,,57,52,43
47,79,59,9,9,34,5.0,47,,47,59,34
105,105,,,,91,20.0,105,,105,,72
0,0,0,1.3,0,8,0,4.4,9,0,0,0
0,0,87,15,15,15,0,4.4,,0,87,14
6,0,4,5,4.2,15,0,37,8,0,0,14
62,79,49,10,9.3,49,8.0,62,,62,49,47
0,,49,4,4,15,0,4.4,,0,49,14
,,5,,,,,,,,5,
,,,,,12-15,,,,,,12-14
19,,,6,6,,,,,,,
,,4-53,,,,,,,,0-53,
,,57 ~29-57 ~4-29,,,,,,,,60 ~29-60 ~0-29,
113 ~20-113,113 ~79-113,90,17 ~14-17 ~6-14,17 ~14-17 ~6-14,99 ~15-99,23.0 ~1.5-23.0,113 ~4.4-113,,113 ~25-113,90,76 ~14-76
10,,49,5.1,5,15,0,4.4,,0,49,14
,,3.6,,,,,,,,0,
,,,,,11-15,,,,,,11-14
13,,49,5.1,5,15,0,4.4,,0,49,14
,,,,,11.6-15,,,,,,12-14
,,3.6,,,,,,,,10,
,,0-24,,,,,,,,0-24,
21,0,49,7,7,15,1.5,4.4,,25,49,14
21,0,49,7,7,,1.5,4.4,,25,49,
3,0,49,4,3.2,15,0,2,,0,49,14
3,0,49,4,3.2,15,0,4.4,,0,49,14
3,0,49,4,4.2,15,0,2,,0,49,14
3,0,49,5,4,15,0,4.4,,0,49,14
3,0,49,4,2,15,0,4.4,,0,49,14
0,0,64,3,0,15,0,4.4,,0,64,14
,,0,,,,,,,,0,
,17-79,,9,9,,,,,,,
12,0,49,5.1,5,15,0,3,,0,49,14
,,10,,,,,,,,10,
0,0,49,3,0,15,0,4.4,,0,49,14
,,~0-4,,,,,,,,,
0,0,49,3,0,15,0,4,,0,49,14
,,3.6-4,,,,,,,,,
,,,,,9.5-15,,,,,,0-14
8,79,,5.1,5,15,0,4.4,,0,,14
,,41,,,,,,,,41,
,,0-12,,,,,,,,0-14,
7,0,,3,2,,0,2,,0,,
,,3.5,,,,,,,,0,
,,,,,10.5-15,,,,,,11-14
,,3,,,,,,,,0,
0,0,,3,0,,,2,,,,
~22,~79,,~7,~7,15,~1.5,~4.4,,~25,,14
0,,49,3,0,,0,4.4,,0,49,14
,,3.5-13,,,,,,,,0-14,
0,0,49,3,0,,0,2,,0,49,14
23,,,7,7,15,1.5,4.4,,25,,14
0,0,,3,2,15,0,4.4,,0,,14
,,1.5-74,,,,,,,,0-79,
,,17-74,,,,,,,,17-79,
,,,8,8,,,,,,,
0,0,,3,0,15,0,4.4,,0,,14
,,3.5-74,,,,,,,,0,
6,0,,5.1,5,15,0,4.4,,0,,14
0,0,,3,0,15,0,4.4,,0,,15
,,1.5-74,,,,,,,,0,
50,0,,3,3.2,15,5.0,2,,50,,14
,,9-74,,,,,,,,22,
0,,,4,,15,0,4.4,,0,,14
,,1.5,,,,,,,,,
0,79,,,,15,0,4.4,,0,,14
0,,,3,,15-23,0,4.4,,0,,14-24
,,0,,,,,,,,,
21,,,7,7,15,1.5,4.4,,25,,14
,,,,,,,,~8,,,
,,,,,,,,8,,,
18,0,49,6,6,15,0,4.4,,0,49,14
,,,,,,,,10,,,
22,0,49,7,7,15,1.5,4.4,,25,49,14
,,22,,,,,,,,22,
21,,49,7,7,15,1.5,4.4,,25,49,14
22,0,,7,7,15,1.5,4.4,,25,,14
22,0,49,8,8,15,1.5,4.4,,25,49,14
16,,129,,,15,0,,,0,129,14
,,15,,,,,,,,15,
29-33,,,6,6,16-20,0-2.0,4.4-4.4.3,,29-33,,16-20
31,79,,7,7,18,2.0,4.4,,31,,18
28,79,146,9,9,15,5.0,4.4,,28,146,15
6,79,,5.1,5,15,0,4.4,,0,,14
13,79,,5.1,4.2,15,0,4.4,,0,,14
,~0-79,,,,,,,~10,,,
,,6,,,,,,,,6,
,0-79,,,,,,,8,,,
,,,9,~9,,,,,,,
,,41-63,,,,,,,,41-63,
0,,,3,0,15,0,4.4,,0,,14
,,33,,,,,,,,33,
2,79,,3,3,15,0,2,,0,,14
0,79,,3.1,2,15,0,2,,0,,14
0,79,,4,3.2,15,0,2,,0,,14
4,79,,4,2,15,0,4.4,,0,,14
25,79,,7,7,,1.5,4.4,,25,,
,,~3,,,,,,,,~0,
28,79,,9,9,15,1.5,4.4,,28,,15
22,79,,7,7,,1.5,4.4,,25,,
22,79,,7,7,15,1.5,4.4,,25,,14
25,79,,7,7,15,1.5,4.4,,25,,14
25,79,,,,15,1.5,4.4,,25,,14
25,79,,,,~0-15 15,1.5,4.4,,25,,~0-14 14
,,0-3.5,,,,,,,,,
,,0-3.6,,,,,,,,,
0,0,3.5,0,0,10.5,0,0,5.5,0,0,11
12,0,49,4,2,15,0,3,,0,49,14
17,79,,6,6,15,0,4.4,,0,,14
,,48,,,,,,,,48,
,,,~11,~11,,,,,,,
,,,10.1,,,,,,,,
16,79,,,,15,0,,,0,,14
,,12-53,,,,,,,,14-53,
,,6-39,,,,,,,,6-39,
,,55,,,,,,,,55,
12,79,,5.1,5,15,0,4.4,,0,,14
~0-83 83,~0-83 83,~0-72 72,,,~0-69 69,~0-13.0 13.0,~0-83 83,,~0-83 83,~0-79 79,~0-59 59
,,,,,9-15,,,,,,0-14
,0-79,,,0,,,,,,49,
,,,,,,,,,,14,
0,0,49,3.1,3.2,15,0,2,11,0,49,14
,,,,,,,,9,,,
0,0,49,2,0,15,0,4.4,,0,49,15
0,0,49,3.1,2,15,0,2,,0,49,14
,,4-preview,,,,,,,,0,
,,,,,10.1-15,,,,,,0-14
0,0,49,4,2,15,0,2,,0,49,14
,,4-126,,,,,,,,0-126,
,,,,,10-15,,,,,,0-14
0,0,49,3.1,2,15,0,4.4,,0,49,14
16,79,,6,6,15,,,,,,
,,10-54,,,,,,,,10-54,
,,17-54,,,,,,,,17-54,
,,,6,6,,,,,,,
0,0,49,3,3,15,0,4.4,,0,49,14
22,79,,9,9,,1.5,4.4,,25,,
22,79,146,7,7,15,5.0,4.4,,25,146,14
8,0,,5.1,5,15,0,3,,0,,14
0,79,,3,0,15,0,4.4,,0,,14
,,0-50,,,,,,,,0-50,
0,79,~86,3,0,15,0,4.4,,0,~86,14
32,,,,,19,2.0,4.4.3,,32,,19
,0-79,,,,,,,11,,,
,,17-53,,,,,,,,17-53,
15,,,6,~12,15,0,37,,0,,14
,,,,,,,,11,,,
12,79,,5,5,15,0,4.4,,0,,14
,,,9,9,,9.0-10.0,,,,,
6,0,160,5,4.2,15,0,2,,0,160,14
,0-79,,,,,,,,,,
,,19,,,,,,,,19,
,,1.5,,,,,,,,0,
2,0,1.5,4,4,9,0,2,5.5,0,0,0
105,105,110,16,16,91,20.0,105,,105,110,72
91,91,33,17,17,77,16.0,91,,91,33,64
0,0,3.5,3.1,2,10,0,2.2,4,0,0,0
101,101,107,15.4,15.4,87,19.0,101,,101,107,70
139,139,,27.3,27.3,123,30.0,139,,139,,91
0,0,0,0,0,3.5,0,4.4,5.5,0,0,0
43,0,16,9,9,30 12.1-15,4.0,43,10,43,16,30 12.1-14
0,0,0,3,0,9.2,0,2,6,0,0,0
0,0,0,0,0,8,0,37,9,0,0,14
2,0,19,18.2,18.2,6,0,37,8,0,19,14
85,85,128,16.4,16.4,71,14.0,85,,85,128,60
118,118,146,26.4 ~26-26.4 17.4-26,26.4 ~26-26.4 17.4-26,104,25.0,118,,118,146,79
117,117,129,17.5,17.5,103,24.0,117,,117,129,78
28,0,22,9,9,12.1,1.5,4.4,,28,22,12.1
126,126,,18.2,18.2,112,28.0,126,,126,,83
,,4-120,,,,,,,,0-120,
138,138,118,15.4,15.4,122,30.0,138,,138,118,91
111,111,108,15.4,15.4,97,22.0,111,,111,108,75
152,152,155,27,27,136,,152,,152,155,102
2,0,0,3.1,2,9,0,4.4,8,0,0,0
18,0,35,6,6,15,6.0,4.4,,53,35,14
26,0,16,7,7,15,1.5,4.4,9,28,16,14
129,129,,,,115,28.0,129,,129,,86
37,79,54,10.1,10.3,24,3.0,37,,37,54,24
79,79,75,13.1,13.4,66,12.0,79,,79,79,57
111,111,113,15,15,97,22.0,111,,111,113,75
111,111,113,16.2,16.2,97,22.0,111,,111,113,75
69,79,83,12.1,12.2,56,10.0,69,,69,83,48
147,147,146,26,26,131,,147,,147,146,98
0,0,0,3,0,9.2,0,4.4,8,0,0,0
0,0,1.5,3,0,10,0,4.4,8,0,0,0
,,,10,9.3,,,,,,,
16,0,4,6,6,12.1,0,4.4,10,0,0,14
69,79,65,11.1,11.3,56,10.0,69,,69,65,48
120,120,118,15.4,15.4,106,25.0,120,,120,118,80
,,,9.1,9.3,,,,,,,
0,0,0,3.1,2,9.5,0,4.4,9,0,0,0
101,101,96,15,15,87,19.0,101,,101,96,70
137,137,,27.3,27.3,121,30.0,137,,137,,90
123,123,120,17.5,17.5,109,27.0,123,,123,120,82
113,113,112,17.2,17.2,99,23.0,113,,113,112,76
26,0,16,7,7,12.1,1.5,4.4,10,26,16,12.1
0,0,3.5,3.1,3.2,10.5,0,2,9,0,0,11
12,0,10,4,3.2,15,0,3,10,0,10,14
79,79,75,11.1,11.3,66,12.0,79,,79,79,57
125,125,118,15.4,15.4,111,27.0,125,,125,118,83
111,111,113,15.4,15.4,97,22.0,111,,111,113,75
65,79,,,,52,9.2,65,,65,,47
52,79,72,13.1,13,39,6.0,52,,52,79,41
138,138,155,26,26,122,30.0,138,,138,155,91
156,156,161,26.2,26.2,140,,156,,156,161,
,,,27.3,27.3,,,,,,,
119 ~116-119,119 ~116-119,122,17.2,17.2,105 ~102-105,25.0 ~24.0-25.0,119 ~116-119,,119 ~116-119,122,79 ~78-79
115,115,159,26,26,101,23.0,115,,115,159,77
135,135,148,18.4,18.4,120,29.0,135,,135,148,89
138,138,154,26.2,26.2,122,30.0,138,,138,154,91
8,0,4,5.1,5,12.1,0,4,10,0,0,14
139,139,,,,123,30.0,139,,139,,91
0,0,0,0,0,3.5,0,4.4,3,0,0,14
49,15,31,9.1,9.3,36,5.0,50,,49,31,36
149,149,103,16.5,16.5,133,,,,,103,
0,0,0,0,0,3.5,0,4.4,3,0,0,0
101,101,109,,,87,19.0,101,,101,109,70
110,110,108,15.4,15.4,96,21.0,110,,110,108,74
99,99,114,16,16,85,18.0,99,,99,114,68
0,0,0,0,0,4,0,4.4,8,0,0,14
0,13,19,1.2,0,15,0,4.4,,0,19,14
102,102,109,,,88,19.0,102,,102,109,70
109,109,108,15.4,15.4,95,21.0,109,,109,108,74
38,0,33,9,8,25,3.0,38,11,38,33,25
84,84,67,9.1,9.3,70,14.0,84,,84,67,60
148,148,150,27,27,132,,148,,148,150,99
0,0,3,3.1,2,10,0,37,9,0,0,0
41,13,27,9.1,9.3,28,4.0,41,,41,27,28
,,0-135,,,,,,,,0-135,
24,79,,,,15,1.5,4.4,,25,,14
8,79,,5.1,5,15,0,3,,0,,15
0,79,,~0-4 4,~0-3.2 3.2,15,0,4.4,,0,,14
4,79,,4,3.2,15,0,2.2,,0,,14
17-35,,,6,6,15-22,0-3.0,4.4-37,,0-35,,14-22
22-35,,,7,7,15-22,1.5-3.0,4.4-37,,25-35,,14-22
11-30,,,~0-5.1 5.1,~0-5 5,15-17,0-2.0,,,0-30,,14-18
16-30,,,6,6,15-17,0-2.0,,,0-30,,14-18
19-34,,,6,6,15-21,1.5-2.0,4.4-37,,25-34,,14-21
12-47,,,~0-5.1 5.1,~0-5 5,15-34,0-5.0,4.4-47,,0-47,,14-34
17-34,,,6,6,15-21,0-2.0,4.4-37,,0-34,,14-21
11,79,,~0-5.1 5.1,~0-5 5,15,0,4.4,,0,,14
0,18,,3.1,2,15,0,2,,0,,14
0,18,49,3.1,2,15,0,2,,0,49,14
0-28,,,~0-4 4,~0-3.2 3.2,,0-1.5,,,0-28,,14-15
2,79,,~0-4 4,~0-3.2 3.2,15,0,4.4,,0,,14
16,0,,,4,15,0,4.4,,0,,14
9,79,,~0-5.1 5.1,~0-5 5,15,0,4.4,,0,,14
0,79,,~0-4 4-13.1,~0-3.2 3.2-13.4,15,0,4.4,,0,,14
0,0,49,3,2,15,0,37,,0,49,15
0,79,114,3,0,15,0,4.4,,0,114,14
4,15,49,3,2,15,0,4,,0,49,14
0,15,49,3,2,15,0,37,,0,49,15
0,15,49,3,2,15,0,38,,0,49,15
,,,,2,,,,,,,
93,93,92,26.2 ~15.4-26.2,26.2 ~15.4-26.2,79,~17.0,~93,,~93,92,~66
29,0,28,9,9,16,2.0,4.4,11,29,28,16
29,0,20,9,9,12.1,2.0,4.4,10,29,20,12.1
0,79,149,5.1,5,15,0,4.4,,0,149,14
37,79,27,9.1,9.3,24,3.0,37,,37,27,24
,,,9-18,9-18,,,,,,,
131,131,147,26,26,116,29.0,131,,131,147,87
112,112,115,16,16,98,23.0,112,,112,115,75
43,0,16,9,9,30 12.1-15,4.0,43,~10,43,16,30 12.1-14
146,146,,,,130,,146,,146,,97
84,84,80,15.4,15.4,70,14.0,84,,84,80,60
88,88,89,15,15,74,15.0,88,,88,89,63
76,79,103,18,18,63,12.0,76,,76,103,54
36,0,16,15.4,15.4,23,3.0,37,10,36,16,24
0,0,0,0,0,3.5,0,2,4,0,0,0
0,0,0,0,3.2,3.5,0,4.4,4,0,0,0
35,79,30,8,8,22,3.0,37,,35,30,22
0,0,4,5,5,10.5,0,4.4,9,0,0,11
0,0,0,0,0,3.5,0,4.4,4,0,0,14
0,0,4,3,0,10.5,0,4,9,0,0,11
0,0,49,0,0,15,0,4.4,6,0,49,14
5-120,79-120,,~5-15,~4.2-15,15-106,0-25.0,4.4-120,,0-120,,14-80
3,0,4,5,4.2,10,0,4.4,9,0,0,0
0,79,149,4,3.2,15,0,4.4,,0,149,14
111,111,115,,,97,22.0,111,,111,115,75
87,87,66,14.1,14.5,73,14.0,87,,87,66,62
0,0,0,0,0,9.2,0,4.4,5.5,0,0,14
0,0,0,0,0,3.5,0,2.2,4,0,0,0
0,0,0,1.1,0,4,0,2.2,5,0,0,0
0,0,0,0,0,3.5,0,4,4,0,0,0
89,89,66,15,15,75,15.0,89,,89,66,63
16,0,15,6,6,11,0,4.4,11,0,15,11
15,0,15,6,6,15,0,4.4,11,0,15,14
15,0,15,6,9.3,15,0,4.4,11,0,15,14
16,0,13,6,6,15,0,4.4,11,0,14,14
0,0,0,0,0,9.2,0,2.2,5.5,0,14,14
4,0,4,5,4.2,10.5,0,~0-4.4 4.4,9,0,0,11
0,0,0,0,0,9.2,0,4.4,5.5,0,14,14
147,147,,,,131,,147,,147,,98
0,0,0,0,3,3.5,0,2,4,0,0,0
0,0,0,0,0,6,0,4.4,5,0,0,14
130,130,32,,,115 11.5-15,28.0,130,,130,32,86 11.5-14
10,0,4,5.1,5,10.5,0,4.4,9,0,0,14
10,0,29,5.1,6,7,0,4,8,0,29,14
50,0,65,10,10,37 11.1-12.1,5.0,50,10,50,65,37 11.1-12.1
28,79,,7,7,15,1.5,4.4,,28,,15
140,140,,,,124,30.0,140,,140,,92
57,79,53,11.1,11.3,44,7.0,57,,57,53,43
0,0,0,0,0,7,0,4.4,4,0,0,14
55,79 ~0-79,3.5,9.1,9.3,42,6.0,55,~10,55,0,42
~0-15 15,79,3.5,~0-5 5,~0-4.2 4.2,15,0,4.4,,0,0,14
,,48,15.4,15.4,,,,,,48,
0,79,3,4,3.2,15,0,4.4,,0,0,14
0,79,3,3,2,15,0,4.4,,0,0,14
0,79,,4-15.4,3.2-15.4,15,0,4.4,,0,,14
81,81,96,13,13,68,13.0,81,,81,96,58
50,0,52,9,9,37,5.0,50,10,50,52,37
0,0,1.5,3,2,11.1,0,4.4,10,0,0,11.1
50,0,52,9,9,11.1,5.0,50,10,50,52,11.1
50,0,71,9,9,37,5.0,50,10,50,79,37
50,0,50,9,9,11.1,5.0,50,10,50,50,11.1
52,79,69,15.4,15.4,39,6.0,52,,52,79,41
95,95,107,17,17,81,17.0,95,,95,107,67
83,83,107,17,17,69,13.0,83,,83,107,59
0,0,0,0,0,4,0,4.4,8,0,0,0
85,85,125,18,18,71,14.0,85,,85,125,60
2,0,0,3,0,9.2,0,4.4,8,0,25,0
85,85,68,17.2,17.2,71,14.0,85,,85,68,60
0,0,0,1.2,13.4,7,0,4.4,4,0,95,14
49,15,31,9.1,9.3,36,5.0,49,,49,31,36
43,79,69,9,9,30,4.0,43,,43,79,30
52,79,97,,,39,6.0,52,,52,97,41
2,0,0,0,0,9.2,0,4.4,5.5,0,0,0
0,0,0,0,0,7,0,4.4,4,0,0,0
0,79,0,4,3.2,15,0,4.4,,0,0,14
136,136,,26,26,121,29.0,136,,136,,90
0,0,0,1.2,0,4,0,4.4,8,0,0,0
123,123,152,26.2,26.2,109,27.0,123,,123,152,82
0,~0-15 15,3,4,3.2,15,0,4.4,,0,0,14
0,~0-15 15,0,4,3.2,15,0,4.4,,0,0,14
53,0,35,9.1,9.3,40,6.0,53,,53,35,41
,,,27.2,27.2,,,,,,,
29,0,22,9,9,12.1,2.0,4.4,11,29,22,12.1
29,0,28,9,9,12.1,2.0,4.4,11,29,28,12.1
29,0,20,9,9,12.1,2.0,4.4,11,29,20,12.1
29,0,28,9,9,16,2.0,4.4,~11,29,28,16
5,0,3,6,6,15,0,4.4,~0-11 11,0,0,14
48,0,34,9.1,9.3,35,5.0,4.4,10,48,34,35
33,79,32,9,9,20,2.0,4.4.3,,33,32,20
143,143,34,,,127,30.0,143,,143,34,94
79,17,62,13.1,13.4,66,12.0,79,,79,62,57
0,0,0,0,0,7,0,4.4,5.5,0,0,0
127,127,3 ~0-3,16.4,16.4,113,28.0,127,,127,0,84
60,0,9,11,11,47,8.0,60,9,60,9,44
97,97,34,9,9,83,18.0,97,,97,34,68
97,97,111,16.4,16.4,83,18.0,97,,97,111,68
0,0,0,0,0,3.5,0,4.4,4,0,0,11
34,79,34,9.1,9.3,21,2.0,37,,34,34,21
117,117,34,9.1,9.3,103,24.0,117,,117,34,78
62,17,62,11,11,49,8.0,62,,62,62,46
2,0,0,0,0,3.5,0,4.4,3,0,0,0
,,155,18.4,18.4,,,,,,155,
89,79,113,,,75,15.0,89,,89,113,63
154,154,,,,138,,154,,154,,103
,,,4,3.2,,,,,,,
57,16,70 ~52-70,10.1,10.3,44,6.0,57,,57,79 ~52-79,43
,,,26.5 ~10-26.5,26.5 ~10-26.5,,,,,,,
106,106,98,17,17,92,20.0,106,,106,98,72
109,109,137,27.3,27.3,95,21.0,109,,109,137,74
55,79,43,17,17,42,6.0,55,,55,43,42
81,81,26,13.1,13.4,67,13.0,81,,81,26,58
13,79,3.6,6,6,15,0,3,,0,0,14
,0-79,3,,,,,,5,,0,
110,110,,,,96,21.0,110,,110,,74
87,87,63,14.1,14.5,73,14.0,87,,87,63,62
135,135,,,,120,29.0,135,,135,,89
41,79,36,8,8,28,4.0,41,,41,36,28
52,0,20,9,9,12.1,6.0,52,11,52,20,12.1
57,16,45,10.1,10.3,44,6.0,57,10,57,45,43
0,0,0,0,0,5,0,4.4,5.5,0,0,14
58,14,69,11,11,45,7.0,58,5.5,58,79,43
,,,18.2-18.4,18.2-18.4,,,,,,,
0,0,0,0,0,3.5,0,~0-4.4 4.4,4,0,0,0
69,79,41,12.1,12.2,56,10.0,87,,69,41,48
155,155,,16.4,16.4,139,,155,,155,,
120,120 0-79,53,15.4,15.4,106,25.0,120,,120,53,80
,,,17.2,17.2,,,,,,,
120,120 18-79,53,15.4,15.4,106,25.0,120,,120,53,80
120,120 16-79,53,15.4,15.4,,25.0,120,,120,53,80
24,79,35,7,7,15,1.5,4.4,,25,35,14
109,109,146,26.2,26.2,95,21.0,109,,109,146,74
109,109,117,14.1,14.5,95,21.0,109,,109,117,74
57,79,41,12.1,12.2,44,5.0,57,,57,41,43
0,0,0,1.3,0,7,0,4.4,7,0,0,14
0,0,3,1.3,0,4,0,4.4,7,0,0,14
0,0,0,0,0,4,0,4.4,7,0,0,0
41,79,32,8,8,28,4.0,41,,41,32,28
32,79 ~16-79,36,10,10,19,2.0,4.4.3,,32,36,19
104,104,,27.3,27.3,90,20.0,104,,104,,71
55,79,72,16,16,42,6.0,55,,55,79,42
116,116,72,16,16,102,24.0,116,,116,79,78
55,79,72,15.4,15.4,45,6.0,55,,55,79,43
0,0,0,2,0,9,0,4.4,9,0,0,0
25,0,,1.3,0,9.2,1.5,4.4,8,25,,14
94 ~0-94,94 ~0-94,88 ~1.5-88,16.4 ~1.2-16.4,16.4 ~0-16.4,80 ~7-80,0,94 ~0-94,8,94 ~0-94,88 ~0-88,0
0,0,1.5,1.2,0,7,0,4.4,8,0,0,14
0,15,1.5,1.2,0,9.5,0,37,,0,0,14
0,0,1.5,1.2,0,7,0,2,8,0,0,0
56,79,66,27,27,43,6.0,56,,56,66,43
135,135,69,26,26,120,29.0,135,,135,79,89
~90,~90,102,,,~76,~15.0,~90,,~90,102,~64
23,18,49,7,7,12.1,1.5,4.4,,25,49,12.1
0,0,3.5,3,0,9.5,0,4.4,5,0,0,14
117,117,,,,103,24.0,117,,117,,78
144 ~63-144,18,150 ~59-150,~16,~16,128 ~50-128,~8.0,144 ~63-144,,144 ~63-144,150 ~59-150,95 ~46-95
144 ~77-144,144 ~79-144,150 ~73-150,~16,~16,128 ~64-128,~12.0,144 ~77-144,,144 ~77-144,150 ~79-150,95 ~55-95
85,85,110,0,0,71,14.0,85,,85,110,60
0,0,0,1.2,0,7,0,4.4,4,0,0,14
0,0,19,1.3,0,7,0,4.4,8,0,19,14
123 ~35-123,123 ~79-123,60,11 ~8-11,11 ~8-11,109 ~22-109,27.0 ~3.0-27.0,123 ~37-123,,123 ~35-123,60,82 ~22-82
36,0,16,9,9,23,3.0,4.4,10,36,16,24
59,79,45,9,9,46,7.0,59,,59,45,43
59,79,45,11,11,46,7.0,59,,59,45,43
0,0,1.5,4,3.2,9,0,2,11,0,0,14
0,0,0,0,0,4,0,4.4,4,0,0,14
151 ~144-151 ~127-144 ~125-127,151 ~144-151 ~127-144 ~125-127,151 ~147-151,27 ~26-27,27 ~26-27,135 ~128-135 ~113-128 ~111-113,~28.0 ~27.0-28.0,151 ~144-151 ~127-144 ~125-127,,151 ~144-151 ~127-144 ~125-127,151 ~147-151,101 ~95-101 ~84-95 ~83-84
128,128,147,26,26,114,28.0,128,,128,147,85
125,125,148,26,26,111,27.0,125,,125,148,83
125,125,147,26.2,26.2,111,27.0,125,,125,147,83
136,136,97,15.4,15.4,121,29.0,136,,136,97,90
11,0,1.5,9,9,4,0,4.4,8,0,0,14
0,79,4,3,,12.1,0,4.4,,0,0-79,14
104,104,72,14.1,14.5,90,20.0,104,,104,79,71
128,128,38,18.2,18.2,114,28.0,128,,128,38,85
151,151,,18.2,18.2,135,,151,,151,,101
84,84 0-79,38,18.2,18.2,70,14.0,84,,84,38,60
43,79,69,17.4,17.4,30,4.0,43,,43,79,30
153,,,,,137,,,,,,
61,79,36,15.4,15.4,48,8.0,61,,61,36,45
69,79,90 ~68-90,14.1,14.5,56,10.0,69,,69,90 ~68-90,48
69,79,68,15,15,56,10.0,69,,69,68,48
69,79,68,14.1,14.5,56,10.0,69,,69,68,48
69,79,68,14.1 ~11-14.1,14.5 ~11-14.5,56,10.0,69,,69,68,48
75,79,103,15,15,62,11.0,75,,75,103,54
69,79,99 ~68-99 39-68,11,11,56,10.0,69,,69,68 39-68,48
121,121,64,26.2,26.2,107,25.0,,,121,64,81
94,94,97,18.2,18.2,80,17.0,94,,94,97,66
121,121,64,18.2,18.2,107,25.0,,,121,64,81
37,79,62,10.1,10.3,24,3.0,37,,37,62,24
~0-80 ~80,~0-80 ~80,,,,~0-67 ~67,~0-13.0 ~13.0,~0-80 ~80,,~0-80 ~80,,~0-57 ~57
,,,11.1,11.3,,,,,,,
0,~0-15 15,1.5,4,3.2,15,0,4.4,,0,0,14
21,79,91,7,7,15,1.5,4.4,,25,91,14
14,0,0,0,3,7,0,1.5,5,0,0,0
47,0,49,16,16,34,5.0,47,~5.5,47,49,34
0,~0-14 14,3,4,3.2,15,0,4.4,,0,0,14
140,140,145,18.4,18.4,124,30.0,140,,140,145,92
133,133,154,18.2,18.2,118,29.0,133,,133,154,88
48,79,48,15.4,15.4,35,5.0,48,,48,48,35
57,79,36,12.1,12.2,44,7.0,57,,57,36,43
157,157,146,27.3,27.3,140,,157,,157,146,
57-64,,,12.1,12.2,44-51,7.0-9.0,57-64,,57-64,,43-47
64,79,70,15.4,15.4,50,9.0,64,,64,79,46
155,,,,,139,,,,,,
89 ~87-89,89 ~87-89,70,12.1,12.2,75 ~73-75,15.0 ~14.0-15.0,89 ~87-89,,89 ~87-89,79,63 ~62-63
99,99,46,7,7,85,18.0,99,,99,46,68
145,145 0-79,55,,,129,,145,11,145,55,96
48,79,41,14,14,35,5.0,48,,48,41,35
0,0,7,1.3,0,11,0,4.4,6,0,7,11
4,79,0,5,4.2,15,0,3,,0,46,14
2,0,3.5,1.1,0,9.5,0,4.4,10,0,0,14
54,79,,,,41,6.0,54,,54,,41
123,123,,,,109,27.0,123,,123,,82
0,0,0,0,0,7,0,4.4,4,0,0,11
33,0,74,12.1,12.2,20,2.0,4.4.3,6,33,79,20
114,114,121,17.4,17.4,100,23.0,114,,114,121,76
130,130,124,17.4,17.4,115,28.0,130,,130,124,86
130,130,124,17.5,17.5,115,28.0,130,,130,124,86
116,116,159,26,26,102,24.0,116,,116,159,78
36,0,52,13,9.3,23,3.0,37,11,36,52,24
36,0,16,9,9,23 12.1-15,3.0,4.4,10,36,16,24 12.1-14
64,79,55,11,11,51,9.0,64,,64,55,47
36,0,16,9,9,23 12.1-15,3.0,37,10,36,16,24 12.1-15
36,0,16,9,9,23,3.0,4.4,,36,16,24
26,0,16,9,9,12.1,1.5,4.4,10,26,16,12.1
117,117,~129,17.4,17.4,103,24.0,117,,117,~129,78
2,0,0,1.3,0,9.2,0,4.4,5.5,0,0,0
54,79,69,27.3,,41,6.0,54,,54,79,41
6,79,15,5.1,5,15,0,4.4,,0,15,14
125,125,144,18.2,18.2,111,27.0,125,,125,144,83
111,111,144,18,18,97,22.0,111,,111,144,75
0,0,0,0,0,4,0,4.4,4,0,0,0
0,0,0,0,0,4,0,4.4,5.5,0,0,0
36,79,36,9.1,9.3,23,3.0,37,,36,36,24
152,152,,,,136,,,,,,
0,0,15,3,2,15,0,4.4,5.5,0,15,14
0,0,0,0,0,3.5,0,4.4,6,0,0,14
48,0,41,10.1,10.3,35,5.0,48,9,48,41,35
42,79,69,9,9,29,4.0,42,,42,79,29
0,0,126,3.1,3,15,0,4.4,5.5,0,126,14
,,27,,,,,,,,27,
,,21,,,,,,,,21,
,,4,,,,,,,,,
23,79,,7,7,15,1.5,4.4,,25,,14
2,79,,4,3.2,15,0,4.4,,0,,14
2,79,~153-155,4,3,15,0,4.4,,0,~153-155,14
2,79,,4,3-13,15,0,4.4,,0,,14
26,79,,18,18,15,1.5,4.4,,26,,14
32,79,,18,18,19,2.0,4.4.3,,32,,19
0,0,0,0,0,5,0,4.4,4,0,0,0
125,125,144,18,18,111,27.0,125,,125,144,83
125,125,147,18.2,18.2,111,27.0,125,,125,147,83
0,0,1.5,4,3.2,7,0,4.4,9,0,0,0
65,79,50,9,9,52,9.0,65,,65,50,47
0,0,0,3,0,9,0,4.4,7,0,0,14
110,110,~86,15,15,96,21.0,110,,110,~86,74
37,79,47,15.4,15.4,24,3.0,37,,37,47,24
0,0,1.5,4,3,7,0,4.4,9,0,0,0
158,158,150,15.4,15.4,141,,158,,158,150,
0,0,0,3.1,2,9,0,2,9,0,0,0
133,133,,27,27,118,29.0,133,,133,,88
26,79,55,7,7,15,1.5,4.4,,26,55,14
10,79,4,5,5,10,0,37,,0,0,0
54,79,63,10,10,41,6.0,54,,54,63,41
131,131,143,18.4,18.4,116,29.0,131,,131,143,87
120,120,49,16.4,16.4,106,25.0,120,,120,49,80
0,0,0,3.1,2,9.5,0,2,9,0,0,0
,,,27.2,,,,,,,,
89,89,82,14.1,14.5,75,15.0,89,,89,82,63
18,0,116,6,6,9.2,0,4.4,8,0,116,0
4,0,3,3.1,4,9.5,0,4.4,7,0,0,0
0,0,0,0,0,7,0,37,9,0,0,0
0,0,0,0,0,7,0,4.4,9,0,0,0
0,0,3.5,3.1,2,9.5,0,2,9,0,0,0
0,0,0,0,0,7,0,4.4,8,0,0,0
86,86,85,15.4,15.4,72,14.0,86,,86,85,61
60,79,52,10.1,10.3,47,8.0,60,,60,52,44
71,0,64,16.4,~16.4,58,10.0,71,,71,64,50
121,121,,17.4,17.4,107,25.0,121,,121,,81
105,105,121,15.4,15.4,91,20.0,105,,105,121,72
,,136,,,,,,,,136,
,,,27,27,,,,,,,
105,105,149 ~140-149,17.2,17.2,91,20.0,105,,105,149 ~140-149,72
0,0,0,2,0,4,0,4.4,4,0,0,0
10,13,29,5.1,5,11,0,2.2,,0,16,11
0,0,2,3,0,9,0,4.4,10,0,0,0
10,0,4,5,5,10,0,37,10,0,0,0
88,88,78,14,14,74,15.0,88,,88,79,63
0,0,0,3.1,2,8,0,4.4,8,0,0,0
6,0,,5,4.2,9.2,0,4.4,8,0,,0
0,0,0,0,3.2,3.5,0,1.5,3,0,0,14
86,86,68,~11.1,~11.3,72,14.0,86,,86,68,61
105,105,103,15.6,15.6,91,20.0,105,,105,103,72
0,0,0,3,0,8,0,37,9,0,0,14
120,120,117,17.2,17.2,106,25.0,120,,120,117,80
0,0,0,0,0,3.5,0,4.4,7,0,0,0
0,0,3.5,3.1,2,9.5,0,4.4,9,0,0,0
4,0,3.5,3.1,2,9,0,4.4,9,0,0,0
4,0,3.5,3.1,2,9.5,0,2,9,0,0,0
2,0,1.5,3.1,2,9.5,0,4.4,9,0,0,0
133 ~114-122,133 ~114-122,136,26.5,26.5,118 ~100-108,29.0 ~23.0-26.0,133 ~114-122,,133 ~114-122,136,88 ~76-81
73,79,72,13.1,13.4,60,11.0,73,,73,79,52
110,110,153,13.1,13.4,96,21.0,110,,110,,74
57,79,51,10.1,10.3,44,7.0,57,,57,51,43
47,79,51,9,9,34,5.0,47,,47,51,34
0,13,78,4,3.2,9,0,4.4,,0,79,0
10,0,4,5,5,10,0,4.4.3,10,0,0,0
0,0,0,0,0,9.5,0,37,9,0,0,14
27,79,32,7,7,15,1.5,4.4,,27,32,15
0,0,62,1.1,,9.5,0,37,9,0,62,14
50,79,63,10,10,37,5.0,50,,50,63,37
125 ~90-125,125 ~90-125,126,17.4,17.4,111 ~76-111,27.0 ~15.0-27.0,125 ~90-125,,125 ~90-125,126,83 ~64-83
0,0,0,1.3,2,9.5,0,2,9,0,0,0
89,89,131,18.2,18.2,75,15.0,89,,89,131,63
119,119,88,16.5,16.5,105,25.0,119,,119,88,79
109,109,144,18,18,95,21.0,109,,109,144,74
83,83,,,,69,13.0,,,83,,59
131,131,133,18,18,116,29.0,131,,131,133,87
111,111,113,15 ~10.1-15,15 ~10.3-15,97,22.0,111,,111,113,75
,,78,,,,,,,,79,
118,118,97,17.2,17.2,104,25.0,118,,118,97,79
27,0,0,7,7,15,1.5,4.4,9,27,0,15
0,0,0,0,0,3.5,0,0,3,0,0,0
2,0,3.6,4,3.2,15,0,2,9,0,0,14
29,0,8,16,16,16 10-15,2.0,4.4,9,29,8,16 0-14
29,0,16,16,16,12.1,2.0,4.4,,29,16,12.1
108,108,101,15.4,15.4,94,21.0,108,,108,101,73
29,0,40,10.1,10.3,28,2.0,57,10,29,40,28
106,106,97,15.4,15.4,92,20.0,106,,106,97,72
109,109,120,16.4,16.4,95,21.0,109,,109,120,74
0,0,4,3.1,2,10.1,0,2,9,0,0,0
63,79,49,13.1,13.4,50,8.0,63,,63,49,46
118,118,147,17.2,17.2,104,25.0,118,,118,147,79
111,111,147,17.2,17.2,97,22.0,111,,111,147,75
4,0,3.6,5,4,11.6,0,2,9,0,0,12
111,111,120,16.4,16.4,97,22.0,111,,111,120,75
2,0,13,4,3.2,15,0,2,9,0,14,14
20,0,19,6,6,20,1.5,4.4,9,25,19,14
26,16,19,7,7,15,1.5,1.5,,26,19,14
26,0,19,7,7,15,1.5,4.4,10,26,19,14
68,79,62,16,16,55,10.0,68,,68,62,48`;

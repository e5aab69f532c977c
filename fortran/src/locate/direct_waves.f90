!> The direct P wave between two points in different layers.
!>
!> Most of a location's time is spent here. Rays are therefore aimed in bundles, in step, which lets the
!> compiler use vector instructions; each lane does exactly the arithmetic that it would do alone.
module direct_waves
   use arithmetic, only: sp, dp
   use crusts, only: crust_t, point_t
   implicit none(type, external)
   private
   public :: ray_t, lanes, trace_bundle, is_shadowed, shadowed_ray

   integer, parameter :: lanes = 8
   real(sp), parameter :: grazing = 0.0002, tolerance_km = 0.02

   type :: ray_t
      real(sp) :: time_s
      real(sp) :: per_distance_s_km, per_depth_s_km  !! derivatives of the time
      real(sp) :: sine  !! of the angle to the vertical in the deeper point's layer; negative for a head wave
   end type ray_t

contains

   !> Rays from one source to up to `lanes` stations, none in the source's layer and none shadowed.
   pure subroutine trace_bundle(crust, source, stations, distance_km, rays)
      type(crust_t), intent(in) :: crust
      type(point_t), intent(in) :: source, stations(lanes)
      real(sp), intent(in) :: distance_km(lanes)
      type(ray_t), intent(out) :: rays(lanes)

      real(sp), dimension(lanes, crust%layers) :: crossed_km, speed_ratio2
      real(sp), dimension(lanes) :: rise_km, height_km, upper_offset_km, lower_km_s, u, w, c, k
      real(sp), dimension(lanes) :: time_s, alpha, beta, slope, depth_slope
      integer :: upper(lanes), lower(lanes), i, l, first, last

      upper = min(stations%layer, source%layer)
      lower = max(stations%layer, source%layer)
      rise_km = merge(source%offset_km, stations%offset_km, lower == source%layer)
      upper_offset_km = merge(stations%offset_km, source%offset_km, lower == source%layer)
      height_km = max(abs(source%depth_km - stations%depth_km), 0.01)
      lower_km_s = crust%speed_km_s(lower)
      first = minval(upper)
      last = maxval(lower) - 1
      ! A layer that a ray does not cross has no thickness for it, and adds an exact zero to its sums.
      do l = first, last
         k = merge(crust%thickness_km(l), 0.0, min(l - upper, lower - 1 - l) >= 0)
         crossed_km(:, l) = k - merge(upper_offset_km, 0.0, l == upper)
         k = lower_km_s**2/crust%speed_km_s(l)**2
         speed_ratio2(:, l) = merge(k, 2.0, min(l - upper, lower - 1 - l) >= 0)
      end do

      u = aimed_sine(last - first + 1, crossed_km(:, first:last), speed_ratio2(:, first:last), rise_km, height_km, &
         distance_km)

      w = sqrt(1 - u**2)
      time_s = rise_km/(lower_km_s*w)
      alpha = rise_km/(w**2*w)
      beta = rise_km*u/(lower_km_s*(w**2*w))
      do l = first, last
         c = sqrt(speed_ratio2(:, l) - u**2)
         k = crossed_km(:, l)/(crust%speed_km_s(l)**2*(c**2*c))
         time_s = time_s + crossed_km(:, l)*lower_km_s/(crust%speed_km_s(l)**2*c)
         alpha = alpha + k*lower_km_s**2
         beta = beta + k*lower_km_s*u
      end do
      slope = beta/alpha
      depth_slope = (1 - crust%speed_km_s(source%layer)*u*slope)/(crust%speed_km_s(source%layer)*w)
      do i = 1, lanes
         if (1 - u(i) <= grazing) then
            rays(i) = grazing_ray(crust, point_t(layer=upper(i), offset_km=upper_offset_km(i)), lower(i), distance_km(i))
         else
            rays(i) = ray_t(time_s(i), slope(i), depth_slope(i)*sense(source, stations(i)), u(i))
         end if
      end do
   end subroutine trace_bundle

   !> False position on the distance covered in the deepest layer. It is coarse, and print files show its error.
   pure function aimed_sine(layers, crossed_km, speed_ratio2, rise_km, height_km, distance_km) result(accepted)
      integer, intent(in) :: layers
      real(sp), intent(in) :: crossed_km(lanes, layers), speed_ratio2(lanes, layers)
      real(sp), dimension(lanes), intent(in) :: rise_km, height_km, distance_km
      real(sp) :: accepted(lanes)

      real(sp), dimension(lanes) :: low_km, high_km, low_reach_km, high_reach_km, x_km, u, reach_km, secant_km
      integer :: searching(lanes), trial
      real(sp) :: flat

      high_km = distance_km
      low_km = distance_km*rise_km/height_km
      low_km = merge(0.0, low_km, low_km > distance_km)
      call shoot(layers, crossed_km, speed_ratio2, rise_km, high_km, u, high_reach_km)
      call shoot(layers, crossed_km, speed_ratio2, rise_km, low_km, u, low_reach_km)
      searching = 1
      accepted = 0
      do trial = 1, 25
         secant_km = low_km + (distance_km - low_reach_km)*(high_km - low_km)/(high_reach_km - low_reach_km)
         x_km = merge(0.5*(high_km + low_km), secant_km, high_reach_km - low_reach_km < tolerance_km)
         call shoot(layers, crossed_km, speed_ratio2, rise_km, x_km, u, reach_km)
         accepted = merge(u, accepted, searching /= 0)
         flat = merge(grazing, -1.0, trial >= 11)
         searching = merge(0, searching, abs(distance_km - reach_km) <= tolerance_km)
         searching = merge(0, searching, 1 - u < flat)
         if (sum(searching) == 0) exit
         high_km = merge(x_km, high_km, reach_km > distance_km)
         low_km = merge(low_km, x_km, reach_km > distance_km)
         high_reach_km = merge(reach_km, high_reach_km, reach_km > distance_km)
         low_reach_km = merge(low_reach_km, reach_km, reach_km > distance_km)
      end do
   end function aimed_sine

   pure subroutine shoot(layers, crossed_km, speed_ratio2, rise_km, x_km, u, reach_km)
      integer, intent(in) :: layers
      real(sp), intent(in) :: crossed_km(lanes, layers), speed_ratio2(lanes, layers), rise_km(lanes), x_km(lanes)
      real(sp), intent(out) :: u(lanes), reach_km(lanes)

      integer :: l

      u = sine_of(x_km, rise_km)
      reach_km = rise_km*u/sqrt(1.000001 - u**2)
      do l = 1, layers
         reach_km = reach_km + crossed_km(:, l)*u/sqrt(speed_ratio2(:, l) - u**2)
      end do
   end subroutine shoot

   elemental real(sp) function sine_of(x_km, rise_km)
      real(sp), intent(in) :: x_km, rise_km

      sine_of = x_km/sqrt(x_km**2 + (rise_km**2 + 0.000001))
   end function sine_of

   !> A ray so flat that it runs along the top of its deepest layer.
   pure function grazing_ray(crust, upper, layer, distance_km) result(ray)
      type(crust_t), intent(in) :: crust
      type(point_t), intent(in) :: upper
      integer, intent(in) :: layer
      real(sp), intent(in) :: distance_km
      type(ray_t) :: ray

      real(sp) :: time_s, reach_km

      call crust%leg(upper, layer, time_s, reach_km)
      ray = ray_t(time_s + (distance_km - reach_km)/crust%speed_km_s(layer), 1/crust%speed_km_s(layer), 0.0, 0.9999999)
   end function grazing_ray

   !> Whether a layer at least as fast as the deepest one would turn back the first trial ray of the bundle search.
   pure logical function is_shadowed(crust, source, station, distance_km)
      type(crust_t), intent(in) :: crust
      type(point_t), intent(in) :: source, station
      real(sp), intent(in) :: distance_km

      type(point_t) :: upper, lower
      real(sp) :: fastest_km_s, u

      is_shadowed = .not. crust%refracts(min(source%layer, station%layer), max(source%layer, station%layer))
      if (.not. is_shadowed) return
      call order_by_depth(source, station, upper, lower)
      fastest_km_s = maxval(crust%speed_km_s(upper%layer:lower%layer - 1))
      u = sine_of(distance_km, lower%offset_km)
      is_shadowed = .not. (crust%speed_km_s(lower%layer)**2/fastest_km_s**2 - u**2 > 0 .and. 1 - u > grazing)
   end function is_shadowed

   !> The ray beneath a faster layer, by bisection on the ray parameter. The classic program gives NaN here.
   pure function shadowed_ray(crust, source, station, distance_km) result(ray)
      type(crust_t), intent(in) :: crust
      type(point_t), intent(in) :: source, station
      real(sp), intent(in) :: distance_km
      type(ray_t) :: ray

      real(dp), dimension(min(source%layer, station%layer):max(source%layer, station%layer)) :: g, v
      type(point_t) :: upper, lower
      real(dp) :: low, high, p
      integer :: halving

      call order_by_depth(source, station, upper, lower)
      v = crust%speed_km_s(upper%layer:lower%layer)
      g = crust%thickness_km(upper%layer:lower%layer)
      g(upper%layer) = g(upper%layer) - upper%offset_km
      g(lower%layer) = lower%offset_km
      low = 0
      high = 1/maxval(v)
      p = high/2
      do halving = 1, 44
         if (sum(g*p*v/sqrt(1 - (p*v)**2)) > distance_km) then
            high = p
         else
            low = p
         end if
         p = (low + high)/2
      end do
      ray%time_s = real(p*distance_km + sum(g*sqrt(1/v**2 - p**2)), sp)
      ray%per_distance_s_km = real(p, sp)
      ray%per_depth_s_km = real(sqrt(1/v(source%layer)**2 - p**2), sp)*sense(source, station)
      ray%sine = real(p*v(lower%layer), sp)
   end function shadowed_ray

   pure subroutine order_by_depth(source, station, upper, lower)
      type(point_t), intent(in) :: source, station
      type(point_t), intent(out) :: upper, lower

      if (source%layer > station%layer) then
         upper = station
         lower = source
      else
         upper = source
         lower = station
      end if
   end subroutine order_by_depth

   pure real(sp) function sense(source, station)
      type(point_t), intent(in) :: source, station

      sense = merge(1.0, -1.0, source%depth_km > station%depth_km)
   end function sense

end module direct_waves
